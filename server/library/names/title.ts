import { editionLengthAtEnd, findEdition } from './editions.ts'
import type { Name } from './name.ts'
import { readable } from './text.ts'
import { isShouted, mayBeTag, outerStart, type Token } from './tokens.ts'
import { JOINING_WORDS } from './vocabulary/words.ts'
import type { YearMark } from './years.ts'

const CJK = String.raw`[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]`
const LATIN_FIRST = new RegExp(String.raw`^([a-z]\P{Lo}{3,}?)(?: \|)? ${CJK}[^a-z]*$`, 'iu')
const LATIN_LAST = new RegExp(String.raw`^[^a-z]*${CJK}[^a-z ]* (?:[|-] )?([a-z]\P{Lo}{3,})$`, 'iu')

/** Where the title that begins at `from` ends: at `limit`, or earlier if tags come first. */
export function findTitleEnd(name: Name, from: number, limit: number, year: YearMark | null = null): number {
  const tokens = name.tokens.filter((token) => token.start >= from && token.end <= limit)
  const firstTag = tokens.find((token, index) => startsTags(name, tokens, token, index, year))
  let end = firstTag ? Math.max(from, outerStart(firstTag)) : limit
  let words = tokens.filter((token) => token.end <= end)
  for (;;) {
    const count = trailingTagCount(name, words, firstTag !== undefined)
    const first = words[words.length - count]
    const kept = words.slice(0, words.length - count)
    if (!first || JOINING_WORDS.has(kept.at(-1)?.word ?? '')) return end
    if (kept.length === 0 && from === 0) return end
    end = Math.max(from, outerStart(first))
    words = kept
  }
}

function startsTags(name: Name, tokens: Token[], token: Token, index: number, year: YearMark | null): boolean {
  if (token.start <= 1) return token.technical && year === null && tokens[1]?.technical === true
  if (token.bracket !== null && token.bracket > 0) {
    const group = tokens.filter((other) => other.bracket === token.bracket)
    const closesName = name.text.charAt(token.bracket) !== '(' && tokens.at(-1)?.bracket !== null
    return token.technical || closesName || group.every(mayBeTag) || findEdition(group) !== null
  }
  // In "The VHS Murders (2010)" the title runs on to the year.
  const next = tokens[index + 1]
  const insideTitle = year?.bracketed === true && next !== undefined && !tokens.slice(index).every(mayBeTag)
  return token.technical && !(insideTitle && !/\d/.test(token.word))
}

/** Ordinary words that end a title are tags only with evidence, because "The Good German" is a title. */
function trailingTagCount(name: Name, words: Token[], beforeTags: boolean): number {
  const last = words.at(-1)
  if (!last) return 0
  const edition = editionLengthAtEnd(words)
  const setApart = name.text.endsWith(' - ', words[words.length - edition]?.start ?? 0)
  if (edition > 1 || (edition === 1 && (name.tagged || setApart))) return edition
  if (last.word === 'web' && name.text.endsWith('.web') && /\p{Lu}/u.test(name.text)) return 1
  if (!mayBeTag(last)) return 0
  // German and French releases put their language, and any release its "3D", before the year.
  const foreignTitle =
    words.length > 2 && !words.some((token) => JOINING_WORDS.has(token.word) && token.word.length > 2)
  const beforeYear = name.tagged && /^\.\d{4}\./.test(name.text.slice(last.end))
  if (beforeYear && (last.word === '3d' || (foreignTitle && /^(?:german|french)$/.test(last.word)))) return 1
  const standsOut = isShouted(last.text) && words.some((token) => /\p{Ll}{2}/u.test(token.text))
  return beforeTags || (standsOut && (name.tagged || last.text.length > 4)) ? 1 : 0
}

/** The title as people write it: "Harbour, The" becomes "The Harbour". */
export function tidyTitle(name: Name, end: number): string {
  const title = readable(name.text.slice(0, end)).replace(/^(.+), (the|a|an)$/i, '$2 $1')
  if (!name.fansub && !name.tagged) return title
  // Releases put a Chinese or Japanese title beside the one in Latin letters.
  return LATIN_FIRST.exec(title)?.[1] ?? LATIN_LAST.exec(title)?.[1] ?? title
}
