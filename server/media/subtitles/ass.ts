// ASS and its forerunner SSA.
import { type Cue, type Emphasis, millisecondsOf, PLAIN, settingsAt, timestampOf } from './cues.ts'
import { placeFromSsa, readAssText } from './markup.ts'

interface Style {
  emphasis: Emphasis
  place: number | null
}

/** A `Style:` or `Dialogue:` line, with the names that its section's `Format:` line gives to its values. */
interface Row {
  line: number
  kind: string
  names: string[]
  values: string[]
}

const USUAL_EVENT_FORMAT = 'Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text'
const USUAL_EVENT_NAMES = USUAL_EVENT_FORMAT.toLowerCase().split(', ')
const PLAIN_SCRIPT = `[Script Info]
ScriptType: v4.00+
PlayResX: 1280
PlayResY: 720

[V4+ Styles]
Format: Name, Fontname, Fontsize, PrimaryColour, OutlineColour, BorderStyle, Outline, Alignment, MarginV
Style: Default,Arial,44,&H00FFFFFF,&H00000000,1,2,2,30

[Events]
Format: Layer, Start, End, Style, Text
`

export function readAss(lines: string[]): Cue[] {
  const rows = rowsOf(lines)
  const isSsa = lines.some((line) => line.trim().toLowerCase() === '[v4 styles]')
  const styleRows = rows.filter((row) => row.kind === 'style')
  const styles = new Map(styleRows.map((row) => [styleKey(field(row, 'name')), styleOf(row, isSsa)]))

  // Signs are often drawn several times over in layers, which would show as repeated lines.
  const cues = new Map<string, Cue>()
  for (const row of rows) {
    const start = millisecondsOf(field(row, 'start'))
    const end = millisecondsOf(field(row, 'end'))
    if (row.kind !== 'dialogue' || start === null || end === null) continue
    const style = styles.get(styleKey(field(row, 'style')))
    const { runs, place, hasDrawing } = readAssText(field(row, 'text'), style?.emphasis ?? PLAIN)
    const words = runs.map((run) => run.text).join('')
    if (hasDrawing && words.trim() === '') continue
    const settings = settingsAt(place ?? style?.place ?? null)
    cues.set(`${start} ${end} ${settings.join()} ${words}`, { start, end, runs, settings })
  }
  return [...cues.values()]
}

/** The script with its dialogue `shift` milliseconds later, or null if it has none. */
export function shiftAss(lines: string[], shift: number): string | null {
  const dialogue = rowsOf(lines).filter((row) => row.kind === 'dialogue')
  if (dialogue.length === 0) return null
  const shifted = [...lines]
  for (const { line, names, values } of dialogue) {
    const moved = values.map((value, index) => {
      const time = names[index] === 'start' || names[index] === 'end' ? millisecondsOf(value.trim()) : null
      return time === null ? value : assTime(time + shift)
    })
    shifted[line] = `Dialogue: ${moved.join(',')}`
  }
  return shifted.join('\n')
}

/** A script in one plain style, for a file that is ASS only by its name. */
export function writeAss(cues: Cue[], shift: number): string {
  const dialogue = cues.map(({ start, end, runs }) => {
    const pieces = runs.map(({ text, italic, bold, underline }) => {
      const emphasis = `{\\i${Number(italic)}\\b${Number(bold)}\\u${Number(underline)}}`
      return emphasis + text.replace(/[{}]/g, '\\$&')
    })
    const text = pieces.join('').trimEnd()
    return `Dialogue: 0,${assTime(start + shift)},${assTime(end + shift)},Default,${text.replace(/[\r\n]+/g, '\\N')}\n`
  })
  return PLAIN_SCRIPT + dialogue.join('')
}

/** Matroska stores dialogue in the usual fields, whatever the script's header says. */
export function withUsualEventFormat(script: string): string {
  return script.replace(/^Format:.{0,200}\bText\b.*$/im, `Format: ${USUAL_EVENT_FORMAT}`)
}

function rowsOf(lines: string[]): Row[] {
  const rows: Row[] = []
  let names = USUAL_EVENT_NAMES
  for (const [line, text] of lines.entries()) {
    const trimmed = text.trim()
    if (trimmed.toLowerCase() === '[events]') names = USUAL_EVENT_NAMES
    const [, label, rest = ''] = /^(format|style|dialogue) ?:(.*)$/is.exec(trimmed) ?? []
    if (label === undefined) continue
    const kind = label.toLowerCase()
    const values = rest.trimStart().split(',')
    if (kind === 'format') {
      names = values.slice(0, 50).map((name) => name.trim().toLowerCase())
    } else {
      // The last value is the text, which has commas of its own.
      const last = values.splice(names.length - 1).join(',')
      rows.push({ line, kind, names, values: [...values, last] })
    }
  }
  return rows
}

function field({ names, values }: Row, name: string): string {
  return values[names.indexOf(name)]?.trim() ?? ''
}

function styleKey(name: string): string {
  return name.replace(/^\*/, '').toLowerCase()
}

function styleOf(row: Row, isSsa: boolean): Style {
  const isOn = (name: string): boolean => Boolean(Number(field(row, name)))
  const alignment = Number(field(row, 'alignment'))
  return {
    emphasis: { italic: isOn('italic'), bold: isOn('bold'), underline: isOn('underline') },
    place: isSsa ? placeFromSsa(alignment) : alignment,
  }
}

/** `h:mm:ss.cc` */
function assTime(milliseconds: number): string {
  const rounded = Math.max(0, Math.round(milliseconds / 10) * 10)
  return timestampOf(rounded).replace(/^0/, '').slice(0, -1)
}
