// MicroDVD counts in frames: {25}{75}First line|Second line
import type { Cue, Run } from './cues.ts'
import { readMixedText } from './markup.ts'

const CUE = /^\{(\d{1,8})\}\s?\{(\d{0,8})\}(.*)$/s
const FILM_FRAME_RATE = 24000 / 1001
const OPEN_ENDED_MS = 3000

/** A frame rate stated in the first cue wins over the video's. */
export function readMicroDvd(lines: string[], videoFrameRate: number | null): Cue[] {
  const rows = lines.map((line) => CUE.exec(line.trim())).filter((row) => row !== null)
  const [, , firstEnd, firstText = ''] = rows[0] ?? []
  const stated = Number(firstText.replace(',', '.'))
  const statesRate = Number(firstEnd) <= 1 && stated >= 1 && stated <= 240
  const frameMs = 1000 / (statesRate ? stated : videoFrameRate || FILM_FRAME_RATE)

  return rows.slice(statesRate ? 1 : 0).map(([, from, to, text = '']) => {
    const start = Math.round(Number(from) * frameMs)
    const end = to ? Math.round(Number(to) * frameMs) : start + OPEN_ENDED_MS
    return { start, end, runs: runsOf(text), settings: [] }
  })
}

/** `{Y:i}` holds for the whole cue, and `{y:i}` or a leading slash for one line. */
function runsOf(text: string): Run[] {
  const ofCue = /\{Y:([ibus, ]{1,12})\}/.exec(text)?.[1] ?? ''
  return text.split('|').flatMap((line) => {
    const letters = ofCue + (/\{y:([ibus, ]{1,12})\}/.exec(line)?.[1] ?? '') + (line.startsWith('/') ? 'i' : '')
    return readMixedText(`${line.replace(/^\//, '')}\n`).runs.map((run) => ({
      text: run.text,
      italic: run.italic || letters.includes('i'),
      bold: run.bold || letters.includes('b'),
      underline: run.underline || letters.includes('u'),
    }))
  })
}
