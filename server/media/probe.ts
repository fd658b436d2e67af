import { VelourError } from '../errors.ts'
import type { Ffmpeg, RunOptions } from './ffmpeg.ts'
import { type ProbeOutput, probeOutput, type RawStream } from './probe-output.ts'
import type { Attachment, AudioStream, Probe, SubtitleStream, VideoStream } from './probe-summary.ts'

export type { Attachment, AudioStream, Probe, SubtitleStream, VideoStream }

const STILL_CODECS = new Set(['mjpeg', 'png', 'bmp', 'gif', 'webp', 'tiff'])
const WEBM_CODECS = new Set(['vp8', 'vp9', 'av1', 'vorbis', 'opus', 'webvtt'])
const HIGHEST_FRAME_RATE = 240
const A_DAY = 24 * 3600

/** Lists a file's streams and chapters. */
export async function probe(ffmpeg: Ffmpeg, input: string, options?: RunOptions): Promise<Probe> {
  const outputOptions = ['-of', 'json', '-show_format', '-show_streams', '-show_chapters']
  const printed = await ffmpeg.inspect({ input, outputOptions, ...options }).catch((error: unknown) => {
    if (error instanceof VelourError && error.code === 'UNREADABLE_MEDIA') throw unreadable(plainCause(error.message))
    throw error
  })
  const summary = summarise(probeOutput.parse(JSON.parse(printed.toString())))
  if (summary.video === null && summary.audio.length === 0) throw unreadable('it holds no picture and no sound')
  return summary
}

function unreadable(cause: string): VelourError {
  return new VelourError('UNREADABLE_MEDIA', `The file cannot be read: ${cause}.`)
}

function plainCause(complaint: string): string {
  if (/No such file/.test(complaint)) return 'it does not exist'
  if (/Permission denied/.test(complaint)) return 'Velour has no permission to read it'
  if (/Invalid (data|argument)|End of file|whitelist/.test(complaint)) return 'it is damaged, or is not a media file'
  return complaint.replace(/\.$/, '')
}

export function summarise({ format, streams, chapters }: ProbeOutput): Probe {
  const ofType = (type: string): RawStream[] => streams.filter((stream) => stream.codec_type === type)
  const pictures = ofType('video').filter((stream) => stream.width && stream.height)
  const main = mainPicture(pictures)
  const container = containerOf(format, streams)
  const startTime = format.start_time ?? 0
  const video = main ? videoOf(main, startTime) : null
  const audio = ofType('audio')
    .filter((stream) => stream.codec_name && stream.channels)
    .map((stream) => audioOf(stream, startTime))
  return {
    container,
    duration: believable(durationOf(format), startTime, video ? [video, ...audio] : audio),
    startTime,
    bitRate: format.bit_rate ?? null,
    video,
    audio,
    subtitles: ofType('subtitle').map(subtitleOf),
    attachments: [...ofType('attachment'), ...pictures.filter((one) => one !== main && isStill(one))].map(attachmentOf),
    chapters: chapters.map(({ tags, start_time: start = 0, end_time: end = start }) => ({
      title: tags.title ?? null,
      start,
      end,
    })),
    tags: format.tags,
  }
}

function containerOf(format: ProbeOutput['format'], streams: RawStream[]): string {
  const [name = ''] = format.format_name.split(',')
  if (name === 'matroska') {
    const tracks = streams.filter((stream) => !stream.disposition.attached_pic && stream.codec_type !== 'attachment')
    return tracks.every((stream) => WEBM_CODECS.has(stream.codec_name ?? '')) ? 'webm' : name
  }
  if (name !== 'mov') return name
  const brand = format.tags.major_brand ?? 'qt'
  if (brand.startsWith('qt')) return 'mov'
  return brand.startsWith('3g') ? '3gp' : 'mp4'
}

function durationOf({ format_name: name, duration, start_time: start = 0 }: ProbeOutput['format']): number | null {
  if (!duration || duration < 0) return null
  // Matroska states when it ends, not how long it lasts.
  return name.startsWith('matroska') && start > 0 && start < duration ? duration - start : duration
}

/** A bitmap cue that states no end makes the whole file claim to last for weeks. */
function believable(duration: number | null, startTime: number, streams: Timed[]): number | null {
  const played = Math.max(...streams.map(({ endTime }) => endTime ?? Infinity)) - startTime
  return duration !== null && played > 0 && duration > played + A_DAY ? played : duration
}

function mainPicture(pictures: RawStream[]): RawStream | undefined {
  const tracks = pictures.filter((stream) => !stream.disposition.attached_pic)
  const moving = tracks.filter((stream) => !isStill(stream))
  const candidates = moving.length > 0 ? moving : tracks
  return candidates.find((stream) => stream.disposition.default) ?? candidates[0]
}

/** True of an MJPEG film too, which is why a still counts as a cover only beside a moving picture. */
function isStill(stream: RawStream): boolean {
  return Boolean(stream.disposition.attached_pic) || stream.nb_frames === 1 || STILL_CODECS.has(stream.codec_name ?? '')
}

type Timed = Pick<AudioStream, 'index' | 'codec' | 'profile' | 'bitRate' | 'startTime' | 'endTime'>

function timedOf(stream: RawStream, fileStart: number): Timed {
  const startTime = stream.start_time ?? fileStart
  return {
    index: stream.index,
    codec: stream.codec_name ?? 'unknown',
    profile: stream.profile ?? null,
    bitRate: stream.bit_rate ?? null,
    startTime,
    endTime: endOf(stream, startTime),
  }
}

function endOf({ duration, tags }: RawStream, startTime: number): number | null {
  if (duration) return startTime + duration
  // Many versions of mkvmerge give their tags a language. ffmpeg copies those unchanged, so its own tag comes first.
  const length = clockTime(tags['duration-eng'])
  return clockTime(tags.duration) ?? (length === null ? null : startTime + length)
}

function clockTime(text: string | undefined): number | null {
  const [, hours, minutes, seconds] = /^(\d+):(\d+):([\d.]+)$/.exec(text ?? '') ?? []
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds) || null
}

function videoOf(stream: RawStream, fileStart: number): VideoStream {
  const { width = 0, height = 0, avg_frame_rate: average, r_frame_rate: base } = stream
  const anticlockwise = stream.side_data_list.find((data) => data.rotation !== undefined)?.rotation ?? 0
  const rotation = (((-Math.round(anticlockwise / 90) * 90) % 360) + 360) % 360
  const stretched = Math.round(width * (stream.sample_aspect_ratio ?? 1))
  const onItsSide = rotation % 180 === 90
  const interlaced = /^[tb]{2}$/.test(stream.field_order ?? '')
  return {
    ...timedOf(stream, fileStart),
    tag: /^\w{4}$/.test(stream.codec_tag_string ?? '') ? (stream.codec_tag_string ?? null) : null,
    level: stream.level !== undefined && stream.level >= 0 ? stream.level : null,
    pixelFormat: stream.pix_fmt ?? null,
    bitDepth: Number(/(?:p|gray|p0)(9|1[0246])[lb]e$/.exec(stream.pix_fmt ?? '')?.[1] ?? 8),
    width,
    height,
    displayWidth: onItsSide ? height : stretched,
    displayHeight: onItsSide ? stretched : height,
    rotation,
    frameRate: [average, base].find((rate) => rate !== undefined && rate <= HIGHEST_FRAME_RATE) ?? null,
    // The base rate of interlaced video counts fields.
    variableFrameRate:
      !interlaced && average !== undefined && base !== undefined && Math.abs(average / base - 1) > 0.01,
    reordersFrames: Boolean(stream.has_b_frames),
    interlaced,
    hdr: hdrOf(stream),
  }
}

function hdrOf(stream: RawStream): VideoStream['hdr'] {
  if (stream.side_data_list.some((data) => data.dv_profile === 5)) return 'DOLBY_VISION'
  if (stream.color_transfer === 'smpte2084') return 'HDR10'
  return stream.color_transfer === 'arib-std-b67' ? 'HLG' : null
}

function labelsOf({ tags, disposition }: RawStream): Pick<AudioStream, 'language' | 'title' | 'default'> {
  return {
    language: tags.language && tags.language !== 'und' ? tags.language : null,
    title: tags.title ?? null,
    default: Boolean(disposition.default),
  }
}

function audioOf(stream: RawStream, fileStart: number): AudioStream {
  return {
    ...timedOf(stream, fileStart),
    ...labelsOf(stream),
    channels: stream.channels ?? 0,
    channelLayout: stream.channel_layout ?? null,
    sampleRate: stream.sample_rate ?? 0,
  }
}

function subtitleOf(stream: RawStream): SubtitleStream {
  return {
    index: stream.index,
    codec: stream.codec_name ?? 'unknown',
    ...labelsOf(stream),
    forced: Boolean(stream.disposition.forced),
    hearingImpaired: Boolean(stream.disposition.hearing_impaired),
  }
}

function attachmentOf(stream: RawStream): Attachment {
  return {
    index: stream.index,
    codec: stream.codec_name ?? 'unknown',
    fileName: stream.tags.filename ?? null,
    mimeType: stream.tags.mimetype ?? null,
    picture: stream.codec_type === 'video',
  }
}
