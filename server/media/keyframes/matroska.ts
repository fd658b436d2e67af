// Reads a Matroska file's Cues. ffprobe and mediabunny both read the whole file to list its keyframes.
import type { OpenFile } from '../../sources/storage.ts'
import { childNumber, children, type Header, headerAt, LONGEST_HEADER } from './ebml.ts'

const ID = {
  segment: 0x18538067,
  seekHead: 0x114d9b74,
  seek: 0x4dbb,
  seekId: 0x53ab,
  seekPosition: 0x53ac,
  info: 0x1549a966,
  timestampScale: 0x2ad7b1,
  tracks: 0x1654ae6b,
  trackEntry: 0xae,
  trackNumber: 0xd7,
  trackType: 0x83,
  cluster: 0x1f43b675,
  cues: 0x1c53bb6b,
  cuePoint: 0xbb,
  cueTime: 0xb3,
  cueTrackPositions: 0xb7,
  cueTrack: 0xf7,
}
const WANTED = new Set([ID.seekHead, ID.info, ID.tracks, ID.cues])
const VIDEO_TRACK = 1
const DEFAULT_TIMESTAMP_SCALE = 1_000_000
const LARGEST_SECTION = 32 * 1024 * 1024
const MOST_SECTIONS = 64

/** The times that the Cues list for a stream. Empty when the file has none. */
export async function matroskaKeyframes(file: OpenFile, streamIndex: number): Promise<number[]> {
  const sections = await readSections(file)
  const section = (id: number): Buffer => sections.get(id) ?? Buffer.alloc(0)
  const entry = children(section(ID.tracks), ID.trackEntry)[streamIndex]
  if (entry === undefined || childNumber(entry, ID.trackType) !== VIDEO_TRACK) return []

  const track = childNumber(entry, ID.trackNumber)
  const nanoseconds = childNumber(section(ID.info), ID.timestampScale) ?? DEFAULT_TIMESTAMP_SCALE
  return children(section(ID.cues), ID.cuePoint)
    .filter((point) => children(point, ID.cueTrackPositions).some((place) => childNumber(place, ID.cueTrack) === track))
    .map((point) => ((childNumber(point, ID.cueTime) ?? 0) * nanoseconds) / 1e9)
}

/** Reads the sections before the first cluster, and those that a SeekHead points to. */
async function readSections(file: OpenFile): Promise<Map<number, Buffer>> {
  const sections = new Map<number, Buffer>()
  const base = await segmentStart(file)
  // A set visits what is added while it is walked, and visits nothing twice.
  const places = new Set(base === null ? [] : [base])
  for (const at of places) {
    const header = await readHeader(file, at)
    if (places.size > MOST_SECTIONS) break
    if (header === null || header.id === ID.cluster) continue

    const start = at + header.length
    places.add(start + header.size)
    if (!WANTED.has(header.id) || header.size > LARGEST_SECTION || start + header.size > file.size) continue
    const content = await file.read(start, header.size)
    sections.set(header.id, content)
    if (header.id === ID.seekHead) wantedPositions(content).forEach((position) => places.add((base ?? 0) + position))
  }
  return sections
}

async function segmentStart(file: OpenFile): Promise<number | null> {
  const preamble = await readHeader(file, 0)
  if (preamble === null) return null
  const at = preamble.length + preamble.size
  const segment = await readHeader(file, at)
  return segment?.id === ID.segment ? at + segment.length : null
}

function wantedPositions(seekHead: Buffer): number[] {
  return children(seekHead, ID.seek)
    .filter((seek) => WANTED.has(childNumber(seek, ID.seekId) ?? 0))
    .map((seek) => childNumber(seek, ID.seekPosition) ?? 0)
}

async function readHeader(file: OpenFile, at: number): Promise<Header | null> {
  return at < file.size ? headerAt(await file.read(at, LONGEST_HEADER), 0) : null
}
