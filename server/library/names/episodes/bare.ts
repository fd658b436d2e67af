import type { Name } from '../name.ts'
import type { Token } from '../tokens.ts'
import { isYear } from '../years.ts'
import type { EpisodeMark, Span } from './marks.ts'
import { extendRange } from './ranges.ts'

const NUMBER = /^(\d{1,4})(?:v\d|end|(?<=\d\d)[a-c])?$/

interface Candidate {
  token: Token
  mark: EpisodeMark
  before: string
  after: string
}

/**
 * Picks the episode's number from a name with no marks. In order: a padded number that begins the name, one set apart
 * by a dash or brackets, any that begins the name, and the last before the tags.
 */
export function findBareNumber(name: Name, taken: Span[], inSeasonFolder: boolean): EpisodeMark | null {
  const candidates = candidatesOf(name, taken)
  const leading = candidates.find(({ token }) => token.start === 0)
  if (leading && leadsPlainly(name, leading, inSeasonFolder)) return { ...leading.mark, form: 'leading' }
  const allSetApart = candidates.filter(isSetApart)
  const setApart = allSetApart.find(({ token }) => token.word.length > 1) ?? allSetApart[0]
  if (setApart) return { ...setApart.mark, form: 'set-apart' }
  const loose = looseNumber(name, candidates)
  // "12 Geese 03" is episode 3, but "12 Take 5 Geese" is episode 12.
  const looseIsClear =
    loose && (name.tagged || /^(?:$|[ .]?[[(]| - )/.test(loose.after) || /^(?:0\d|\d{3})/.test(loose.token.word))
  if (leading && !looseIsClear) return { ...leading.mark, form: 'leading' }
  return loose?.mark ?? null
}

function leadsPlainly(name: Name, { token, after }: Candidate, inSeasonFolder: boolean): boolean {
  if (name.fansub) return false
  if (token.word.startsWith('0') || after === '') return true
  return /^(?:\. | - \D)/.test(after) || (inSeasonFolder && after.startsWith(' - '))
}

function looseNumber(name: Name, candidates: Candidate[]): Candidate | undefined {
  const tagsStart = name.tokens.find((token) => token.technical)?.start ?? name.text.length
  const loose = candidates.filter(({ token }) => token.start > 0 && token.start < tagsStart && token.bracket === null)
  const padded = loose.find(({ token }) => token.word.startsWith('0') && !/^0+$/.test(token.word))
  return padded ?? loose.findLast(({ token }) => token.word.length > 1) ?? loose.at(-1)
}

function candidatesOf(name: Name, taken: Span[]): Candidate[] {
  const candidates: Candidate[] = []
  let reached = 0
  for (const token of name.tokens) {
    const digits = NUMBER.exec(token.word)?.[1]
    if (digits === undefined || token.technical || isYear(digits) || token.start < reached) continue
    if (taken.some((span) => token.start < span.end && token.end > span.start)) continue
    const before = name.text.slice(Math.max(0, token.start - 3), token.start)
    if (isSoundChannels(before, digits, name.text.slice(token.end, token.end + 3))) continue
    const first: EpisodeMark = {
      start: token.start,
      end: token.end,
      season: null,
      numbers: [Number(digits)],
      form: 'loose',
    }
    const mark = extendRange(name.text, first)
    candidates.push({ token, mark, before, after: name.text.slice(mark.end) })
    reached = mark.end
  }
  return candidates
}

/** Either half of "5.1", or the fraction of "12.5". */
function isSoundChannels(before: string, digits: string, after: string): boolean {
  return digits.length === 1 && (/\d\.$/.test(before) || /^\.[01](?!\d)/.test(after))
}

function isSetApart({ token, before, after }: Candidate, _index: number, all: Candidate[]): boolean {
  if (/[[({]$/.test(before)) {
    // In "Show 12 (112)" the brackets hold a second count.
    const echoes = before.endsWith('(') && all.some((other) => other.token.start < token.start)
    return /^(?: ?end)?[\])}]/i.test(after) && !echoes && !/^(?:480|720|1080)$/.test(token.word)
  }
  if (!/[ .]-[ .]{1,2}$|[ .]-$|-[ .]$/.test(before) || token.bracket !== null) return false
  // In "Show - 100 Years Later - 01" the first number begins more title.
  const beginsWords = /^[ .-]\p{L}/u.test(after) && !token.word.startsWith('0')
  return !beginsWords || !all.some((other) => other.token.start > token.start && /-[ .]$/.test(other.before))
}
