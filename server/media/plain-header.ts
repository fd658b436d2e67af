// Reads MP4 and Matroska in process, since starting ffprobe costs fifty times more.
import { CustomSource, type Input, type InputFormat, MATROSKA, MP4, QTFF, WEBM } from 'mediabunny'
import type { OpenFile } from '../sources/storage.ts'
import { type ContainerTags, containerTags } from './container-tags.ts'
import { quietInput } from './mediabunny.ts'

/** As much as a scan needs to know of a video. Codecs have ffmpeg's names. */
export interface Header {
  container: string
  duration: number | null
  width: number
  height: number
  videoCodec: string
  audioCodec: string | null
  tags: ContainerTags
}

export interface ReadVideo extends Header {
  fingerprint: string
}

const CONTAINERS = new Map<InputFormat, string>([
  [MP4, 'mp4'],
  [QTFF, 'mov'],
  [MATROSKA, 'matroska'],
  [WEBM, 'webm'],
])
// A damaged file can send the parser through all of its bytes.
const MOST_BYTES_READ = 64 * 1024 * 1024
// Asking for Matroska's tags also loads its attachments, which may be many megabytes of fonts.
const MOST_BYTES_FOR_TAGS = 2 * 1024 * 1024

interface Budget {
  bytes: number
}

/** Null when the header is not a plain one, and ffprobe should have the last word. */
export async function parseHeader(file: OpenFile): Promise<Header | null> {
  const budget = { bytes: MOST_BYTES_READ }
  const input = quietInput(boundedSource(file, budget), [...CONTAINERS.keys()])
  try {
    const container = CONTAINERS.get(await input.getFormat())
    const [video, ...otherVideos] = await input.getVideoTracks()
    const [audio] = await input.getAudioTracks()
    if (container === undefined || video === undefined || otherVideos.length > 0) return null

    const videoCodec = await video.getCodec()
    const audioCodec = audio ? await audio.getCodec() : null
    const duration = await input.getDurationFromMetadata()
    if (videoCodec === null || (audio && audioCodec === null) || !duration) return null
    return {
      container,
      duration,
      width: Math.round(await video.getDisplayWidth()),
      height: Math.round(await video.getDisplayHeight()),
      videoCodec: videoCodec === 'avc' ? 'h264' : videoCodec,
      audioCodec,
      tags: await readTags(input, budget),
    }
  } catch {
    return null
  } finally {
    input.dispose()
  }
}

async function readTags(input: Input, budget: Budget): Promise<ContainerTags> {
  budget.bytes = MOST_BYTES_FOR_TAGS
  const tags = await input.getMetadataTags().catch(() => null)
  return containerTags({ ...tags?.raw, title: tags?.title })
}

function boundedSource(file: OpenFile, budget: Budget): CustomSource {
  return new CustomSource({
    getSize: () => file.size,
    read(start, end): Promise<Buffer> {
      budget.bytes -= end - start
      if (budget.bytes < 0) throw new Error('The header is too large.')
      return file.read(start, end - start)
    },
    prefetchProfile: 'fileSystem',
    // A read ahead that fails after the header was parsed is of no consequence.
    handleUnhandledError: () => {},
  })
}
