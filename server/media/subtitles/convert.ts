// From the text of any subtitle file to what a player is given. The format is told from the text, never the name.
import { VelourError } from '../../errors.ts'
import { readAss, shiftAss, writeAss } from './ass.ts'
import { type Cue, linesOf } from './cues.ts'
import { readMicroDvd } from './micro-dvd.ts'
import { readTimedBlocks } from './timed-blocks.ts'
import { writeWebVtt } from './web-vtt.ts'

export interface ConvertOptions {
  /** Milliseconds to add to every time. */
  shift?: number
  /** The video's, for a format that counts in frames. */
  frameRate?: number | null
  /** Whether text with no cue is fine, and not an error. */
  mayBeEmpty?: boolean
}

export const LARGEST_SUBTITLE_BYTES = 20 * 1024 ** 2
const MISTIMED_CUE_MS = 2000

export function toWebVtt(text: string, { shift = 0, ...options }: ConvertOptions = {}): string {
  return writeWebVtt(readCues(linesOf(text), options), shift)
}

export function toAss(text: string, { shift = 0, ...options }: ConvertOptions = {}): string {
  const lines = linesOf(text)
  return shiftAss(lines, shift) ?? writeAss(readCues(lines, options), shift)
}

function readCues(lines: string[], { frameRate = null, mayBeEmpty = false }: ConvertOptions): Cue[] {
  const readings = [readTimedBlocks(lines), readAss(lines), readMicroDvd(lines, frameRate)]
  const cues = readings.reduce((best, reading) => (reading.length > best.length ? reading : best))
  if (cues.length === 0 && !mayBeEmpty) {
    const formats = 'SubRip, WebVTT, ASS, SSA, SubViewer or MicroDVD'
    throw new VelourError('UNREADABLE_MEDIA', `These subtitles hold no cue that can be read as ${formats}.`)
  }
  return cues.map((cue) => (cue.end < cue.start ? { ...cue, end: cue.start + MISTIMED_CUE_MS } : cue))
}
