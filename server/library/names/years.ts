import { findDate } from './episodes/dates.ts'
import type { Name } from './name.ts'
import { outerStart, type Token } from './tokens.ts'
import { JOINING_WORDS } from './vocabulary/words.ts'

export interface YearMark {
  year: number
  start: number
  end: number
  bracketed: boolean
}

const FIRST_YEAR = 1888
// Beyond this a number with no brackets is taken for part of a title, as in "Harbour 2049".
const LAST_BARE_YEAR = 2035

export function isYear(text: string): boolean {
  return /^\d{4}$/.test(text) && Number(text) >= FIRST_YEAR && Number(text) <= LAST_BARE_YEAR
}

/** The year of a work: one in brackets, else the last before the tags, else one among them. Never the first word. */
export function findYear(name: Name, from = 0, to = name.text.length): YearMark | null {
  const tokens = name.tokens.filter((token) => token.start >= from && token.end <= to)
  const years = tokens.filter((token) => token !== name.tokens[0] && looksLikeYear(token))
  if (years.length === 0) return null
  const date = findDate(name.text)
  const candidates = years.filter((token) => !date || token.start < date.start || token.start >= date.end)
  const tagsStart = tokens.slice(1).find((token) => token.technical)?.start ?? to
  const beforeTags = candidates.filter((token) => token.start < tagsStart)
  const chosen =
    beforeTags.find((token) => token.bracket !== null) ??
    beforeTags.findLast((token) => name.tagged || !followsJoiningWord(token, tokens)) ??
    candidates.find((token) => token.start > tagsStart)
  if (!chosen) return null
  const bracketed = chosen.bracket !== null
  return { year: Number(chosen.word), start: outerStart(chosen), end: chosen.end, bracketed }
}

function looksLikeYear(token: Token): boolean {
  return isYear(token.word) || (token.bracket === token.start - 1 && /^20\d\d$/.test(token.word))
}

/** "Summer of 1984" ends in its own number. */
function followsJoiningWord(token: Token, tokens: Token[]): boolean {
  return JOINING_WORDS.has(tokens[tokens.indexOf(token) - 1]?.word ?? '')
}
