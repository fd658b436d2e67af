import { GAP, WORD_END, WORD_START } from '../vocabulary/list.ts'
import { spanOf, type EpisodeMark } from './marks.ts'
import { extendRange } from './ranges.ts'

/** Marks that give a season and an episode together, the surest first. */
const FORMS = [
  // S01E02, S01.Ep.02, S01xE02, S2 (Ep 6), T01E02
  String.raw`${WORD_START}(?:se?|t)(\d{1,4})[ .:,(\[\]-]{0,3}x?(?:episode|ep|e)[ .]?(\d{1,5})(?!\d)`,
  // The same, run on from the title
  String.raw`s(\d{1,2})e(\d{1,3})(?!\d)`,
  // 1x02, 2009x02, S01-x02; not 1280x720, "5.1 x264" or "3x3 Geese - 01"
  String.raw`(?!^\dx\d \D+ - \d)${WORD_START}(\d{1,2}|(?:19[3-9]|20[0-3])\d)(?:[x×х]e?| x )(?!26[45]\b)(\d{1,3})(?![\dp])`,
  String.raw`${WORD_START}s(\d{1,4})${GAP}x(?!26[45]\b)(\d{1,4})(?!\d)`,
  // S01.02
  String.raw`${WORD_START}s(\d{1,2}|20\d\d)[. -](?!10.?bit)(\d{2})${WORD_END}`,
  // Cap.102
  String.raw`${WORD_START}cap[ .]?(\d{1,2})(\d\d)(?!\d)`,
].map((source) => new RegExp(source, 'iu'))

/** Season and episode as two bare numbers. Tried late, since titles and dates look like this too. */
const PAIRS = [
  /^(?!0|24-7)(\d{1,2})-(\d{2})(?=$|[ .](?!\d))/,
  /^(\d{1,2})\.(\d{2})(?=$|[ .](?!\d))/,
  /(?<=[[(]| - )(\d{1,2})\.(\d{2})(?=$|[\])]| - )/,
]

export function findCodedMark(text: string): EpisodeMark | null {
  const mark = firstMark(text, FORMS)
  if (!mark) return null
  const lastOfChapters = /^[ -]\d{1,2}(\d\d)\b/.exec(text.slice(mark.end))
  if (lastOfChapters && /^cap/i.test(text.slice(mark.start))) {
    const range = extendRange(`-${lastOfChapters[1] ?? ''}`, { ...mark, end: 0 })
    return { ...range, end: mark.end + lastOfChapters[0].length }
  }
  return extendRange(text, mark)
}

export function findNumberPair(text: string): EpisodeMark | null {
  const mark = firstMark(text, PAIRS)
  return mark && { ...mark, form: 'leading' }
}

function firstMark(text: string, forms: RegExp[]): EpisodeMark | null {
  for (const form of forms) {
    const match = form.exec(text)
    if (match) return { ...spanOf(match), season: Number(match[1]), numbers: [Number(match[2])], form: 'coded' }
  }
  return null
}
