import { CJK_DIGITS, NUMBER_WORDS } from '../vocabulary/words.ts'

export interface Span {
  start: number
  end: number
}

export interface SeasonMark extends Span {
  season: number
}

export interface EpisodeMark extends Span {
  season: number | null
  numbers: number[]
  /** In order: "S01E02", "Episode 2", "Show - 02", "02 Title", "Show 02". */
  form: 'coded' | 'worded' | 'set-apart' | 'leading' | 'loose'
}

export function spanOf(match: RegExpExecArray): Span {
  return { start: match.index, end: match.index + match[0].length }
}

/** Reads "12", "twelve", "XII" or "十二". */
export function numberOf(text: string): number | null {
  if (/^\d+$/.test(text)) return Number(text)
  if (/^\p{Script=Han}+$/u.test(text)) return cjkNumber(text)
  const word = text.toLowerCase()
  const list = NUMBER_WORDS.find((words) => words.includes(word))
  return list ? list.indexOf(word) + 1 : null
}

function cjkNumber(text: string): number {
  let total = 0
  let digit = 0
  for (const sign of text) {
    if (sign === '十' || sign === '百') {
      total += (digit || 1) * (sign === '十' ? 10 : 100)
      digit = 0
    } else digit = digit * 10 + Math.max(0, CJK_DIGITS.indexOf(sign))
  }
  return total + digit
}
