export interface Emphasis {
  italic: boolean
  bold: boolean
  underline: boolean
}

/** Plain text, never markup, with one emphasis throughout. */
export interface Run extends Emphasis {
  text: string
}

export interface Cue {
  /** Milliseconds, here and in `end`. */
  start: number
  end: number
  runs: Run[]
  /** WebVTT cue settings, such as `line:0`. The writer leaves out those that are not valid. */
  settings: string[]
}

export const PLAIN: Emphasis = { italic: false, bold: false, underline: false }

/** Hours are optional, fields have any length, and the fraction follows a comma, a dot or a colon. */
export const TIME = String.raw`-?\d{1,4}(?: ?: ?\d{1,3}){1,2}(?: ?[.,:] ?\d{0,9})?`
const WHOLE_TIME = new RegExp(`^${TIME}$`)

export function millisecondsOf(time: string): number | null {
  if (!WHOLE_TIME.test(time)) return null
  const [clock = '', decimals] = time.replace(/[ -]/g, '').split(/[.,]/)
  const fields = clock.split(':')
  const fraction = fields.length > 3 ? fields.pop() : decimals
  const seconds = fields.reduce((total, field) => total * 60 + Number(field), 0) + Number(`0.${fraction ?? 0}`)
  return Math.round(seconds * (time.startsWith('-') ? -1000 : 1000))
}

/** `hh:mm:ss.mmm` */
export function timestampOf(milliseconds: number): string {
  const hours = String(Math.floor(milliseconds / 3_600_000)).padStart(2, '0')
  return hours + new Date(milliseconds % 3_600_000).toISOString().slice(13, 23)
}

/** A file that was converted to Windows line endings twice ends its lines with CR CR LF. */
export function linesOf(text: string): string[] {
  return text.split(/\r{0,2}\n|[\r\u2028\u2029]/)
}

/** For a place numbered as on a keypad, where 2 is the bottom centre. */
export function settingsAt(place: number | null): string[] {
  if (place === null) return []
  const row = [null, 'line:50%,center', 'line:0'][Math.floor((place - 1) / 3)]
  const column = ['align:left', null, 'align:right'][(place - 1) % 3]
  return [row, column].filter((setting) => typeof setting === 'string')
}
