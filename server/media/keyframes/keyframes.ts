// Where a video can be cut without encoding it. Times are seconds on the file's own clock, as ffmpeg reads it.
import type { OpenFile, StoredFile } from '../../sources/storage.ts'
import { withOpenFile } from '../../sources/with-open-file.ts'
import type { Ffmpeg } from '../ffmpeg.ts'
import type { VideoStream } from '../probe.ts'
import { matroskaKeyframes } from './matroska.ts'

const MATROSKA = new Set(['matroska', 'webm'])
const MP4 = new Set(['mp4', 'mov', '3gp'])
const MOST_REMOTE_READS = 100

/** Whether files of this kind normally have an index, which also makes ffmpeg's seeks land where they should. */
export function isIndexed(container: string): boolean {
  return MATROSKA.has(container) || MP4.has(container)
}

export function isMatroska(container: string): boolean {
  return MATROSKA.has(container)
}

/** Reads the file's index, in milliseconds. Null when it has none, or a damaged one. */
export async function indexedKeyframes(
  { storage, path }: StoredFile,
  container: string,
  video: VideoStream,
): Promise<number[] | null> {
  if (!isIndexed(container)) return null
  const read = MATROSKA.has(container) ? matroskaKeyframes : (await import('./mp4.ts')).mp4Keyframes
  return withOpenFile({ storage, path }, async (file) => {
    const times = inOrder(await read(storage.remote ? withFewReads(file) : file, video.index).catch(() => []))
    const [first] = times
    if (first === undefined) return null
    // Cues need not list the first keyframe.
    if (MATROSKA.has(container)) return first > video.startTime + 0.5 ? [video.startTime, ...times] : times
    // The two readers may differ on where an edit list puts the start. One before 0 is cut off, and both agree on it.
    return first < 0 ? times : times.map((time) => time - first + video.startTime)
  })
}

/** An MP4 in fragments has a piece of its index in each, which over a network would keep a viewer waiting. */
function withFewReads(file: OpenFile): OpenFile {
  let reads = 0
  function read(position: number, length: number): Promise<Buffer> {
    if (++reads > MOST_REMOTE_READS) return Promise.reject(new Error('The index is spread over the whole file.'))
    return file.read(position, length)
  }
  return { ...file, read }
}

export interface PacketListing {
  keyframes: number[]
  /** When the last packet ends. */
  end: number
}

/** Reads the whole file, niced. */
export async function listPackets(
  ffmpeg: Ffmpeg,
  input: string,
  streamIndex: number,
  signal?: AbortSignal,
): Promise<PacketListing> {
  const entries = ['-show_entries', 'packet=pts_time,duration_time,flags']
  const outputOptions = ['-select_streams', `${streamIndex}`, ...entries, '-of', 'csv=p=0']
  const printed = await ffmpeg.inspect({ input, outputOptions, signal, background: true })

  const keyframes: number[] = []
  let end = 0
  for (const [, time, duration, key] of printed.toString().matchAll(/^(-?[\d.]+),([^,]*),(K?)/gm)) {
    if (key) keyframes.push(Number(time))
    end = Math.max(end, Number(time) + (Number(duration) || 0))
  }
  return { keyframes: inOrder(keyframes), end }
}

function inOrder(times: number[]): number[] {
  return [...new Set(times)].sort((a, b) => a - b)
}
