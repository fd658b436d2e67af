import type { IAudioMetadata, IFormat } from 'music-metadata'
import { messageOf, systemCodeOf, VelourError } from '../../errors.ts'
import type { OpenFile, StoredFile } from '../../sources/storage.ts'
import { withOpenFile } from '../../sources/with-open-file.ts'
import type { Ffmpeg } from '../ffmpeg.ts'
import { takeFingerprint } from '../fingerprint.ts'
import { probe, type Probe } from '../probe.ts'
import { coverProblem } from './cover.ts'
import { oggLength } from './ogg-length.ts'
import { parseOpenAudio, TooMuchToRead } from './parse.ts'
import { qualityLabel } from './quality.ts'
import { takeSoundprint } from './soundprint.ts'
import { type AudioTags, oneLine, type TaggedChapter, tagsFromMetadata, tagsFromProbe } from './tags.ts'

/** As much as a scan needs to know of an audio file. Codecs and containers have ffmpeg's names. */
export interface AudioHeader {
  fingerprint: string
  soundprint: string | null
  container: string
  duration: number | null
  audioCodec: string
  audioTags: AudioTags
  /** Why its tags or its cover could not be read, although it plays. */
  warning: string | null
}

type Described = Omit<AudioHeader, 'fingerprint' | 'soundprint' | 'warning'>
type Names = [pattern: RegExp, name: string][]

const CODECS: Names = [
  [/layer 3|\/L3|MP3/i, 'mp3'],
  [/AAC/, 'aac'],
  [/FLAC/i, 'flac'],
  [/ALAC/, 'alac'],
  [/opus/i, 'opus'],
  [/vorbis/i, 'vorbis'],
  [/^PCM$/, 'pcm'],
  [/^Windows Media Audio (?!.*(?:Lossless|Pro|Voice))/, 'wmav2'],
]
const CONTAINERS: Names = [
  [/^MPEG$/, 'mp3'],
  [/^ADTS/, 'aac'],
  [/^FLAC/, 'flac'],
  [/^Ogg/, 'ogg'],
  [/^WAVE/, 'wav'],
  [/^AIFF/, 'aiff'],
  [/^ASF/, 'asf'],
  [/^EBML\/webm/, 'webm'],
  [/^EBML/, 'matroska'],
  [/M4[AB]|iso|mp4/, 'mp4'],
]
/** A bare stream states no length, so its frames are counted, if they are not too many. */
const LARGEST_COUNTED_BYTES = 24 * 1024 * 1024
const MOST_CHAPTERS = 2000

/** Reads the usual formats in process. ffprobe reads the rest, and has the last word on a damaged file. */
export function readAudio(ffmpeg: Ffmpeg, stored: StoredFile, signal?: AbortSignal): Promise<AudioHeader> {
  const { storage, path } = stored
  return withOpenFile(stored, async (opened) => {
    if (opened.size === 0) throw new VelourError('UNREADABLE_MEDIA', 'The file is empty.')
    const { fingerprint, file } = await takeFingerprint(opened)
    const { metadata, warning } = await parseTolerantly(file, path)
    const plain = metadata && (await describe(file, metadata))
    const described =
      plain ?? describeProbed(await probe(ffmpeg, await storage.ffmpegInput(path), { signal }), metadata)
    const damagedCover = await coverProblem(metadata)
    // Then another track's cover can stand for the album.
    if (damagedCover !== null) delete described.audioTags.hasCover
    const soundprint = await takeSoundprint(file, described.container, described.duration)
    return { ...described, fingerprint, soundprint, warning: warning ?? damagedCover }
  })
}

interface Parsed {
  metadata: IAudioMetadata | null
  warning: string | null
}

async function parseTolerantly(file: OpenFile, name: string): Promise<Parsed> {
  try {
    const metadata = await parseOpenAudio(file, name)
    const { duration, container = '' } = metadata.format
    const counts = !duration && /^(?:MPEG|ADTS)/.test(container) && file.size <= LARGEST_COUNTED_BYTES
    return { metadata: counts ? await parseOpenAudio(file, name, { duration: true }) : metadata, warning: null }
  } catch (error) {
    if (systemCodeOf(error)?.match(/^E[A-Z]+$/)) throw error
    const warning = `Its tags are damaged (${oneLine(messageOf(error))}), so some may be missing.`
    return { metadata: null, warning: error instanceof TooMuchToRead ? null : warning }
  }
}

/** Null when the format is not a plain one. */
async function describe(file: OpenFile, metadata: IAudioMetadata): Promise<Described | null> {
  const { format, common } = metadata
  const container = nameIn(CONTAINERS, format.container)
  const codec = nameIn(CODECS, format.codec)
  if (container === undefined || codec === undefined) return null
  const duration = container === 'ogg' ? await oggLength(file, format.sampleRate ?? 0) : format.duration
  if (!duration || !Number.isFinite(duration) || duration < 0) return null

  const coverBytes = (common.picture ?? []).reduce((bytes, picture) => bytes + picture.data.length, 0)
  const measured = (Math.max(0, file.size - coverBytes) * 8) / duration
  const quality = qualityLabel({
    container,
    codec,
    bitDepth: format.bitsPerSample,
    sampleRate: format.sampleRate,
    bitRate: codec === 'opus' ? measured : format.bitrate || measured,
    channels: format.numberOfChannels,
  })
  const chapters = chaptersOf(metadata, container)
  const more = { quality, ...(coverBytes > 0 && { hasCover: true }), ...(chapters && { chapters }) }
  const audioCodec = codec === 'pcm' ? pcmName(format, container) : codec
  return { container, duration, audioCodec, audioTags: { ...tagsFromMetadata(metadata), ...more } }
}

function nameIn(names: Names, text: string | undefined): string | undefined {
  return names.find(([pattern]) => pattern.test(text ?? ''))?.[1]
}

function pcmName({ bitsPerSample = 16 }: IFormat, container: string): string {
  if (bitsPerSample === 8) return container === 'aiff' ? 'pcm_s8' : 'pcm_u8'
  return `pcm_s${bitsPerSample}${container === 'aiff' ? 'be' : 'le'}`
}

/** Undefined for the containers whose chapters the parser does not see. */
function chaptersOf({ format, native }: IAudioMetadata, container: string): TaggedChapter[] | undefined {
  if (['mp4', 'matroska', 'webm', 'asf'].includes(container)) return undefined
  if (native.vorbis?.some(({ id }) => /^chapter\d/i.test(id))) return undefined
  const chapters = (format.chapters ?? []).slice(0, MOST_CHAPTERS)
  return chapters.map(({ title, start, end }) => ({ title: oneLine(title ?? '') || null, start, end: end ?? start }))
}

function describeProbed(probed: Probe, metadata: IAudioMetadata | null): Described {
  const { container, duration, audio, attachments, chapters, tags, bitRate } = probed
  const [sound] = audio
  if (sound === undefined) throw new VelourError('UNREADABLE_MEDIA', 'The file holds no sound.')
  const bitDepth = Number(/^pcm_\D(\d+)/.exec(sound.codec)?.[1]) || null
  const audioTags = {
    ...tagsFromProbe(tags),
    ...(metadata && tagsFromMetadata(metadata)),
    ...(attachments.some((attachment) => attachment.picture) && { hasCover: true }),
    quality: qualityLabel({ ...sound, container, bitDepth, bitRate: sound.bitRate ?? bitRate }),
    chapters: chapters.slice(0, MOST_CHAPTERS),
  }
  return { container, duration: duration || null, audioCodec: sound.codec, audioTags }
}
