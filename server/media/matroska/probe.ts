// Lists the streams of the commonest kind of Matroska file in process, since a viewer would wait for ffprobe to start.
import type { OpenFile, StoredFile } from '../../sources/storage.ts'
import { type Probe, summarise } from '../probe.ts'
import { probeOutput } from '../probe-output.ts'
import { firstBlocks } from './blocks.ts'
import { childFloat, childNumber, children } from './ebml.ts'
import { DEFAULT_TIMESTAMP_SCALE, ID } from './ids.ts'
import { chaptersOf, fileTags, trackTags } from './labels.ts'
import { requirePlain, requireWellFormed } from './plain.ts'
import { readSections } from './sections.ts'
import { describeTrack } from './tracks.ts'

const READ_SECTIONS = [ID.info, ID.tracks, ID.chapters, ID.tags]
const IGNORED_SECTIONS = [ID.seekHead, ID.cluster, ID.cues, ID.void, ID.checksum]
/** Room for a keyframe, and for the first sound of every track. */
const FIRST_BYTES = 1024 * 1024
/** More would hold up the event loop. */
const MOST_HEADER_BYTES = 64 * 1024
const MOST_TRACKS = 64

/** Just what ffprobe would find. Null for a file that is unusual, damaged or unreadable, which is left to it. */
export async function probeMatroska({ storage, path }: StoredFile): Promise<Probe | null> {
  const file = await storage.open(path).catch(() => null)
  if (file === null) return null
  try {
    return await probeOpenMatroska(file)
  } finally {
    await file.close()
  }
}

export function probeOpenMatroska(file: OpenFile): Promise<Probe | null> {
  return describeFile(file)
    .then((described) => summarise(probeOutput.parse(described)))
    .catch(() => null)
}

/** In the form that ffprobe prints. */
async function describeFile(file: OpenFile): Promise<object> {
  const { found, ids, clustersAt, isComplete } = await readSections(file, READ_SECTIONS, MOST_HEADER_BYTES)
  requirePlain(isComplete)
  const contents = (id: number): Buffer[] => found.filter((one) => one.id === id).map(({ content }) => content)
  requirePlain([...ids].every((id) => IGNORED_SECTIONS.includes(id) || contents(id).length > 0))
  for (const { content } of found) requireWellFormed(content)
  const [[info, ...otherInfo], [tracks, ...otherTracks]] = [contents(ID.info), contents(ID.tracks)]
  requirePlain(info && tracks && otherInfo.length === 0 && otherTracks.length === 0 && clustersAt !== null)
  requirePlain((childNumber(info, ID.timestampScale) ?? DEFAULT_TIMESTAMP_SCALE) === DEFAULT_TIMESTAMP_SCALE)
  const duration = Math.trunc((childFloat(info, ID.duration) ?? 0) * 1000) / 1e6
  const entries = children(tracks, ID.trackEntry)
  requirePlain(duration > 0 && duration < Infinity && entries.length <= MOST_TRACKS)

  const tags = contents(ID.tags).flatMap((section) => children(section, ID.tag))
  const blocks = firstBlocks(await file.read(clustersAt, FIRST_BYTES))
  const described = entries.map((entry) =>
    describeTrack(entry, blocks.get(childNumber(entry, ID.trackNumber) ?? 0), trackTags(entry, tags)),
  )
  requirePlain(described.filter((stream) => stream.codec_type === 'video').length === 1)
  requirePlain(Math.min(...described.map((stream) => Number(stream.start_time ?? Infinity))) === 0)

  const bitRate = Math.trunc((file.size * 8) / duration)
  const editions = contents(ID.chapters).flatMap((section) => children(section, ID.edition))
  return {
    format: { format_name: 'matroska', start_time: 0, duration, bit_rate: bitRate, tags: fileTags(info, tags) },
    streams: described.map((stream, index) => ({ index, ...stream })),
    chapters: chaptersOf(editions, duration),
  }
}
