// Reads a Matroska file's Cues. ffprobe and mediabunny both read the whole file to list its keyframes.
import type { OpenFile } from '../../sources/storage.ts'
import { childNumber, children } from '../matroska/ebml.ts'
import { DEFAULT_TIMESTAMP_SCALE, ID, TRACK_TYPE } from '../matroska/ids.ts'
import { readSections } from '../matroska/sections.ts'

const MOST_INDEX_BYTES = 32 * 1024 * 1024

/** The times that the Cues list for a stream. Empty when the file has none. */
export async function matroskaKeyframes(file: OpenFile, streamIndex: number): Promise<number[]> {
  const { found } = await readSections(file, [ID.info, ID.tracks, ID.cues], MOST_INDEX_BYTES)
  const section = (id: number): Buffer => found.findLast((one) => one.id === id)?.content ?? Buffer.alloc(0)
  const entry = children(section(ID.tracks), ID.trackEntry)[streamIndex]
  if (entry === undefined || childNumber(entry, ID.trackType) !== TRACK_TYPE.video) return []

  const track = childNumber(entry, ID.trackNumber)
  const nanoseconds = childNumber(section(ID.info), ID.timestampScale) ?? DEFAULT_TIMESTAMP_SCALE
  return children(section(ID.cues), ID.cuePoint)
    .filter((point) => children(point, ID.cueTrackPositions).some((place) => childNumber(place, ID.cueTrack) === track))
    .map((point) => ((childNumber(point, ID.cueTime) ?? 0) * nanoseconds) / 1e9)
}
