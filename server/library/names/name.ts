import type { ProviderIds } from './identity.ts'
import { readable } from './text.ts'
import { mayBeTag, tokenise, type Token } from './tokens.ts'
import { SITE_ENDING } from './vocabulary/words.ts'

/** A file's or folder's name, rid of the labels that can stand anywhere in it, so that it begins with its title. */
export interface Name {
  text: string
  tokens: Token[]
  /** Carries a group in brackets or a checksum, as anime releases do. */
  fansub: boolean
  /** Holds a technical tag. */
  tagged: boolean
  ids: ProviderIds
  edition: string | null
}

const PROVIDER_ID = /[[({](tmdb|imdb|tvdb)(?:id)?[-= ](tt\d{1,10}|\d{1,10})[\])}]|[[({]?\b(tt\d{7,8})\b[\])}]?/gi
const EDITION_LABEL = /[[{]edition-([^\]}]{1,64})[\]}]/i
const SITE_PREFIX = new RegExp(
  String.raw`^(?:www\.[\w-]+(?:\.[a-z]{2,3}){0,1}\.[a-z]{2,8}(?: *- *| +)|www\.[\w-]+\.[a-z]{2,4}\.|[\w-]+\.${SITE_ENDING} +- +)`,
  'i',
)
// "Collection-f03-Film" is the third film of a collection.
const COLLECTION_PREFIX = /^.+-f\d\d-(?=.)/
const LEADING_BRACKET = /^(?:\[([^\]]*)\]|\(([^)]*)\))[ .-]*/
const BRACKETED_EPISODE = /^(?:ep?|第)?\d{1,4}(?:[-~]\d{1,4})?(?:v\d|[话話集]| ?end)?$/i
const YEAR = /^(?:19|20)\d\d$/
const WRITTEN_BACKWARDS = /\b(?:p027|p0801|\d\dE\d\dS)\b/

export function readName(segment: string): Name {
  const ids: ProviderIds = {}
  const edition = EDITION_LABEL.exec(segment)?.[1]
  const unlabelled = normalisePunctuation(segment)
    .replace(EDITION_LABEL, '')
    .replace(PROVIDER_ID, (_, provider: string | undefined, id: string | undefined, bareId: string | undefined) => {
      ids[(provider?.toLowerCase() ?? 'imdb') as keyof ProviderIds] = (id ?? bareId ?? '').toLowerCase()
      return ''
    })
    .trim()
    .replace(SITE_PREFIX, '')
  const unbracketed = dropLeadingBrackets(unlabelled)
  const allTokens = tokenise(unbracketed)
  const text = dropLeadingTags(unbracketed, allTokens).replace(COLLECTION_PREFIX, '')
  const tokens = text === unbracketed ? allTokens : tokenise(text)
  const fansub = /^\[(?![^\]]*(?:www\.|\.com|\.org))[^\]]*\p{L}/u.test(unlabelled) && unbracketed !== unlabelled
  return {
    text,
    tokens,
    fansub: fansub || /\[[0-9a-f]{8}\]/i.test(text),
    tagged: tokens.some((token) => token.technical),
    ids,
    edition: edition ? readable(edition) : null,
  }
}

function normalisePunctuation(segment: string): string {
  const forwards = WRITTEN_BACKWARDS.test(segment) ? [...segment].reverse().join('') : segment
  return forwards
    .replace(/★[^★[【]{0,12}★|★/g, '')
    .replace(/_|[^\S ]/g, ' ')
    .replace(/[【［]/g, '[')
    .replace(/[】］]/g, ']')
    .replace(/[（）０-９]/g, (wide) => wide.normalize('NFKC'))
    .replace(/(?<=\d{3}) ?[x*] ?(?=\d{3})/g, 'x')
    .replace(/ [–—] /g, ' - ')
}

/** Removes "[Group] " and the like. Where everything is in brackets, one of them is the title. */
function dropLeadingBrackets(text: string): string {
  const brackets: string[] = []
  let rest = text
  for (let match = LEADING_BRACKET.exec(rest); match; match = LEADING_BRACKET.exec(rest)) {
    const inside = match[1] ?? match[2] ?? ''
    if (match[2] !== undefined && !isLabel(inside)) break
    brackets.push(inside.trim())
    rest = rest.slice(match[0].length)
  }
  if (brackets.length === 0) return text
  // "[Static] (2007)" and "[Static] 2" have no other title.
  if (brackets.length === 1 && /^(?:\d[ .]?)?(?:$|\((?:19|20)\d\d\)|(?:19|20)\d\d[ .]+\d{3,4}p)/.test(rest)) return text
  const hasEpisode = brackets.slice(2).some((inside) => BRACKETED_EPISODE.test(inside) && !YEAR.test(inside))
  if (hasEpisode || !/\p{L}{2}|\p{Lo}/u.test(rest)) return unwrapTitle(brackets, rest)
  const kept = brackets.filter((inside) => YEAR.test(inside) || /^s?\d{1,2}[ex]\d{1,3}$/i.test(inside))
  return [rest, ...kept.map((inside) => `(${inside})`)].join(' ')
}

/** Removes a run of tags that a title follows. One alone may begin a title: "DVD Diaries". */
function dropLeadingTags(text: string, tokens: Token[]): string {
  const count = tokens.findIndex((token) => !token.technical)
  const first = tokens[count]
  const titleFollows = first?.bracket === null && !mayBeTag(first) && text.charAt(first.start - 1) !== '-'
  return count >= 2 && titleFollows ? text.slice(first.start) : text
}

function isLabel(inside: string): boolean {
  return YEAR.test(inside) || /subs?$|raws?$/i.test(inside) || tokenise(inside).some((token) => token.technical)
}

function unwrapTitle(brackets: string[], rest: string): string {
  const titles = brackets.slice(1).filter(mayBeTitle)
  const title = titles.find((inside) => /[a-z]{3}/i.test(inside)) ?? titles[0]
  if (title === undefined && brackets.length === 1 && rest !== '') return rest
  const index = title === undefined ? 0 : brackets.indexOf(title, 1)
  const after = brackets.slice(index + 1).map((inside) => `[${inside}]`)
  return `${brackets[index] ?? ''} ${after.join('')} ${rest}`.trim()
}

function mayBeTitle(inside: string): boolean {
  const tokens = tokenise(inside)
  if (BRACKETED_EPISODE.test(inside) || tokens.every(mayBeTag)) return false
  return !tokens.some((token) => token.technical)
}
