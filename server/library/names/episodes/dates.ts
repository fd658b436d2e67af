import { MONTHS } from '../vocabulary/words.ts'
import { spanOf, type Span } from './marks.ts'

export interface DateMark extends Span {
  date: string
}

const YEAR = String.raw`(?<year>(?:19|20)\d\d)`
const MONTH_NAME = `(?<month>${MONTHS.flatMap((month) => [month, month.slice(0, 3)]).join('|')}|sept)`
const DAY = String.raw`(?<day>\d{1,2})(?:st|nd|rd|th)?`

const FORMS = [
  String.raw`${YEAR}(?<gap>[-. ])(?<month>\d\d)\k<gap>(?<day>\d\d)`,
  String.raw`${YEAR}[-年](?<month>\d{1,2})[-月](?<day>\d{1,2})日?`,
  String.raw`(?<day>\d\d)(?<gap>[-. ])(?<month>\d\d)\k<gap>${YEAR}`,
  String.raw`${YEAR}(?<month>[01]\d)(?<day>[0-3]\d)`,
  String.raw`${DAY}[-. ]${MONTH_NAME}[-., ]{1,2}${YEAR}`,
  String.raw`${MONTH_NAME}[-. ]${DAY}[-., ]{1,2}${YEAR}`,
  // Two-digit years are too like other numbers, so they count only in the forms that recorders write.
  String.raw`^(?<year>[012]\d)(?<month>[01]\d)(?<day>[0-3]\d)(?=[ .]\D)`,
  String.raw`(?<=[ .])(?<year>[12]\d)(?<month>[01]\d)(?<day>[0-3]\d)(?=$|[ .])`,
  String.raw`(?<!\d\.)(?<year>[012]\d)\.(?<month>[01]\d)\.(?<day>[0-3]\d)(?!\.\d\d\b)`,
].map((source) => new RegExp(`(?<![a-z\\d])${source}(?![a-z\\d])`, 'i'))

/** The first real date in a name. Where day and month could be either way round, the year's neighbour is the month. */
export function findDate(text: string): DateMark | null {
  for (const form of FORMS) {
    const match = form.exec(text)
    if (!match?.groups) continue
    const { year = '', month = '', day = '' } = match.groups
    const fullYear = year.length === 2 ? 2000 + Number(year) : Number(year)
    const monthNumber = Number(month) || MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1
    const date = realDate(fullYear, monthNumber, Number(day)) ?? realDate(fullYear, Number(day), monthNumber)
    if (date && month !== '00') return { ...spanOf(match), date }
  }
  return null
}

function realDate(year: number, month: number, day: number): string | null {
  const date = new Date(Date.UTC(year, month - 1, day))
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.toISOString().slice(0, 10) : null
}
