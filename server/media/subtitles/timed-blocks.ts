// SubRip, WebVTT and SubViewer. Only a line of times starts a cue, since numbers and blank lines are often wrong.
import { type Cue, millisecondsOf, settingsAt, TIME } from './cues.ts'
import { readMixedText } from './markup.ts'

interface Block {
  start: number
  end: number
  settings: string[]
  /** Everything up to the next line of times. */
  lines: string[]
}

const ARROW_TIMES = new RegExp(String.raw`^(?:\d+\s+)?(${TIME})\s*(?:[-–—]{1,3} ?>|→)\s*(${TIME})(.*)$`)
const SUBVIEWER_TIMES = /^(\d+:\d\d:\d\d\.\d+),(\d+:\d\d:\d\d\.\d+)$/
const LONGEST_TIMES_LINE = 300
const NUMBER = /^\d+$/
const NOT_A_CUE = /^(?:NOTE(?:\s|$)|STYLE$|REGION$)/

export function readTimedBlocks(lines: string[]): Cue[] {
  const heading: string[] = []
  const blocks: Block[] = []
  for (const line of lines.map((one) => one.trim())) {
    const block = blockStartedBy(line)
    if (block !== null) blocks.push(block)
    else (blocks.at(-1)?.lines ?? heading).push(line)
  }

  const isWebVtt = heading.find(Boolean)?.startsWith('WEBVTT') ?? false
  const isNumbered = NUMBER.test(heading.findLast(Boolean) ?? '')
  return blocks.map((block, index) => {
    let own = block.lines
    if (index < blocks.length - 1) own = withoutNextLabel(own, isWebVtt, isNumbered)
    if (isWebVtt) own = withoutNotes(own)
    const { runs, place } = readMixedText(own.join('\n').replaceAll('[br]', '\n'))
    return { start: block.start, end: block.end, runs, settings: [...block.settings, ...settingsAt(place)] }
  })
}

function blockStartedBy(line: string): Block | null {
  if (line.length > LONGEST_TIMES_LINE) return null
  const [, from = '', to = '', rest = ''] = ARROW_TIMES.exec(line) ?? SUBVIEWER_TIMES.exec(line) ?? []
  const start = millisecondsOf(from)
  const end = millisecondsOf(to)
  return start === null || end === null ? null : { start, end, settings: rest.split(/\s+/), lines: [] }
}

/** Takes off the next cue's number or identifier, but not a number that is spoken. */
function withoutNextLabel(lines: string[], isWebVtt: boolean, isNumbered: boolean): string[] {
  const last = lines.findLastIndex(Boolean)
  if (last < 0) return lines
  const before = lines.slice(0, last)
  const followsBlank = before.at(-1) === ''
  const touchesTimes = last === lines.length - 1
  if (!NUMBER.test(lines[last] ?? '')) return isWebVtt && followsBlank && touchesTimes ? before : lines

  const isAlone = !before.some(Boolean)
  const isLabel = isAlone && !isNumbered ? followsBlank && touchesTimes : followsBlank || touchesTimes
  return isLabel ? before : lines
}

function withoutNotes(lines: string[]): string[] {
  let inNote = false
  return lines.filter((line, index) => {
    if (lines[index - 1] === '') inNote = NOT_A_CUE.test(line)
    return !inNote
  })
}
