// Describes a Matroska track as ffprobe would.
import type { FirstBlock } from './blocks.ts'
import { child, childFloat, childNumber, childText } from './ebml.ts'
import { describeH264, FIRST_UHD_TRANSFER, requirePlainOpening } from './h264.ts'
import { ID, TRACK_TYPE } from './ids.ts'
import { requireOnly, requirePlain } from './plain.ts'
import { describeAac, describeAc3, describeEac3, type SoundFields } from './sound.ts'

type Fields = Record<string, unknown>

const SUBTITLE_CODECS = new Map([
  ['S_TEXT/UTF8', 'subrip'],
  ['S_TEXT/ASS', 'ass'],
  ['S_TEXT/SSA', 'ass'],
  ['S_HDMV/PGS', 'hdmv_pgs_subtitle'],
  ['S_VOBSUB', 'dvd_subtitle'],
])
/** Others, such as a codec's delay, a stripped header or a rotation, change what ffprobe says. */
const TRACK_ELEMENTS = [
  ...[ID.trackNumber, ID.trackUid, ID.trackType, ID.name, ID.language, ID.languageBcp47, ID.codecId, ID.codecPrivate],
  ...[ID.flagEnabled, ID.flagDefault, ID.flagForced, ID.flagHearingImpaired, ID.flagVisualImpaired, ID.flagOriginal],
  ...[ID.flagCommentary, ID.flagLacing, ID.minCache, ID.maxBlockAdditionId, ID.defaultDuration, ID.video, ID.audio],
]
const SIZE_ELEMENTS = [ID.pixelWidth, ID.pixelHeight, ID.displayWidth, ID.displayHeight, ID.displayUnit]
const INTERLACED = 1
const FULL_RANGE = 2
/** ffprobe measures a lower rate for itself, and rounds a higher one in its own way. */
const FRAME_RATES = { above: 5, upTo: 120, fractionsUpTo: 30 }
/** ffprobe stops looking after five seconds, and then knows little of a track that has not begun. */
const LATEST_START_MS = 2000

/** `first` is missing where the track has no block near the start of the file, and `tags` are its own. */
export function describeTrack(entry: Buffer, first: FirstBlock | undefined, tags: Record<string, string>): Fields {
  const type = childNumber(entry, ID.trackType)
  const labels = {
    tags: { language: childText(entry, ID.language) ?? 'eng', ...titleOf(entry), ...tags },
    disposition: {
      default: childNumber(entry, ID.flagDefault) ?? 1,
      forced: childNumber(entry, ID.flagForced) ?? 0,
      hearing_impaired: childNumber(entry, ID.flagHearingImpaired) ?? 0,
    },
  }
  if (type === TRACK_TYPE.subtitle) {
    const codec = SUBTITLE_CODECS.get(childText(entry, ID.codecId) ?? '')
    requirePlain(codec)
    return { codec_type: 'subtitle', codec_name: codec, ...labels }
  }

  requireOnly(entry, TRACK_ELEMENTS)
  requirePlain(first && (type === TRACK_TYPE.video || type === TRACK_TYPE.audio))
  requirePlain(first.time <= LATEST_START_MS)
  const fields = type === TRACK_TYPE.video ? describeVideo(entry, first) : describeAudio(entry, first)
  return { ...fields, start_time: first.time / 1000, ...labels }
}

function titleOf(entry: Buffer): { title?: string } {
  const title = childText(entry, ID.name)
  return title === undefined ? {} : { title }
}

function describeVideo(entry: Buffer, { frame }: FirstBlock): Fields {
  requirePlain(frame && childText(entry, ID.codecId) === 'V_MPEG4/ISO/AVC')
  const record = child(entry, ID.codecPrivate)
  const fields = describeH264(record)
  requirePlainOpening(record, frame)
  const { width, height } = fields
  const video = child(entry, ID.video)
  requireOnly(video, [...SIZE_ELEMENTS, ID.flagInterlaced, ID.colour])
  requirePlain(childNumber(video, ID.flagInterlaced) !== INTERLACED)
  requirePlain(childNumber(video, ID.pixelWidth) === width && childNumber(video, ID.pixelHeight) === height)
  const shownWidth = childNumber(video, ID.displayWidth) ?? width
  const shownHeight = childNumber(video, ID.displayHeight) ?? height
  requirePlain(shownWidth * height === shownHeight * width)
  const colour = child(video, ID.colour)
  requirePlain(childNumber(colour, ID.range) !== FULL_RANGE)
  requirePlain((childNumber(colour, ID.transfer) ?? 0) < FIRST_UHD_TRANSFER)

  const rate = frameRateOf(childNumber(entry, ID.defaultDuration) ?? 0)
  return { codec_type: 'video', codec_name: 'h264', pix_fmt: 'yuv420p', avg_frame_rate: rate, ...fields }
}

/** A whole rate, or one that is a thousandth slower, as a fraction. A frame's length is rounded to the nanosecond. */
function frameRateOf(nanoseconds: number): string {
  const nominal = Math.round(1e9 / nanoseconds)
  const divisor = [1000, 1001].find((one) => Math.abs((one * 1e6) / nominal - nanoseconds) < 1)
  const highest = divisor === 1000 ? FRAME_RATES.upTo : FRAME_RATES.fractionsUpTo
  requirePlain(divisor && nominal > FRAME_RATES.above && nominal <= highest)
  return `${nominal * 1000}/${divisor}`
}

function describeAudio(entry: Buffer, first: FirstBlock): Fields {
  const fields = soundOf(entry, first)
  const audio = child(entry, ID.audio)
  requireOnly(audio, [ID.samplingFrequency, ID.outputFrequency, ID.channels, ID.bitDepth])
  requirePlain(childFloat(audio, ID.samplingFrequency) === fields.sample_rate)
  requirePlain((childFloat(audio, ID.outputFrequency) ?? fields.sample_rate) === fields.sample_rate)
  requirePlain((childNumber(audio, ID.channels) ?? 1) === fields.channels)
  return { codec_type: 'audio', ...fields }
}

function soundOf(entry: Buffer, { frame }: FirstBlock): SoundFields {
  const codec = childText(entry, ID.codecId)
  if (codec === 'A_AAC') return describeAac(child(entry, ID.codecPrivate))
  requirePlain(frame && (codec === 'A_AC3' || codec === 'A_EAC3'))
  return codec === 'A_AC3' ? describeAc3(frame) : describeEac3(frame)
}
