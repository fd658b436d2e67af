// A plan says, as plain data, what one rendition of a file is. The same file always gives the same plan.
import { isIndexed, isMatroska } from '../keyframes/keyframes.ts'
import type { AudioStream, Probe, VideoStream } from '../probe.ts'
import type { BurntSubtitle } from './burn-in.ts'
import { type Picture, pictureFor, type Rung } from './picture.ts'
import {
  AAC_FRAME,
  audioTimeline,
  ENCODED_TRACK_SAMPLES,
  gridTimeline,
  keyframeTimeline,
  type Span,
  type Timeline,
} from './timeline.ts'

interface Common {
  timeline: Timeline
  /** Added to the file's clock to give the timestamps in the segments. */
  clockShift: number
  /** Whether a seek is sure to land on a keyframe at or before its target. */
  seeksExactly: boolean
  /** Bits a second, at the most. */
  bandwidth: number
}

/** How video is encoded, besides its size. */
export interface Treatment {
  /** Whether hardware may encode it. The encoder can then change from one segment to the next. */
  hardware: boolean
  burn: BurntSubtitle | null
}

/** What a track or a book is encoded as. For FLAC, the bit rate is a guess. */
export interface SoundEncoding {
  codec: 'aac' | 'flac'
  channels: 1 | 2 | 6
  bitRate: number
}

export type CopiedVideo = Common & { kind: 'copied-video'; stream: VideoStream }
export type EncodedVideo = Common &
  Treatment & {
    kind: 'encoded-video'
    stream: VideoStream
    picture: Picture
    /** How many seconds before the time that it is told ffmpeg looks for a keyframe. */
    seeksEarlyBy: number
  }
export type CopiedAudio = Common & { kind: 'copied-audio'; stream: AudioStream }
export type EncodedAudio = Common & {
  kind: 'encoded-audio'
  stream: AudioStream
  codec: SoundEncoding['codec']
  channels: SoundEncoding['channels']
  sampleRate: number
  /** Whether it keeps the AAC frame before its start and fills its last, so that a player can cut it to the sample. */
  gapless: boolean
}
export type VideoPlan = CopiedVideo | EncodedVideo
export type AudioPlan = CopiedAudio | EncodedAudio
export type Plan = VideoPlan | AudioPlan

/** The timestamp of a player's time 0, in every stream. It keeps reordered frames and priming above zero. */
export const FIRST_TIMESTAMP = 10
export const ENCODED_AUDIO = { sampleRate: 48_000, bitRates: { 2: 192_000, 6: 384_000 } }
/** The sound that can be copied, with a number of samples that its usual frame lengths all divide. */
export const COPIED_AUDIO_FRAMES: Record<string, number> = {
  aac: AAC_FRAME,
  ac3: 1536,
  eac3: 1536,
  mp3: 1152,
  opus: 5760,
  flac: 36_864,
}
export const FLAC_FRAME = 4096
const KEPT_SAMPLE_RATES = { aac: [44_100], flac: [44_100, 88_200, 96_000, 176_400, 192_000] }
const UNKNOWN_BIT_RATE_A_CHANNEL = { lossy: 96_000, lossless: 500_000 }
const UNKNOWN_BIT_RATE = 8_000_000
const PEAK_TO_AVERAGE = 1.5
/** ffmpeg takes 3/23 s off a seek in reordered video, in case the index holds decoding times. Matroska's does not. */
const REORDERING_ALLOWANCE = 0.130434

/** Streaming starts with the first picture, or with the first keyframe when the video is copied. */
export function spanOf(probe: Probe, duration: number, keyframes: number[] | null): Span {
  const start = keyframes?.[0] ?? probe.video?.startTime ?? probe.startTime
  // The whole file may be stated to last longer, for the sake of a subtitle or a chapter.
  const ends = [...(probe.video ? [probe.video] : []), ...probe.audio].map(({ endTime }) => endTime ?? Infinity)
  return { start, end: Math.max(start + 0.001, Math.min(probe.startTime + duration, Math.max(...ends))) }
}

export function copiedVideo(probe: Probe, stream: VideoStream, span: Span, keyframes: number[]): CopiedVideo {
  const bandwidth = copiedBandwidth(probe, stream)
  return { kind: 'copied-video', stream, bandwidth, timeline: keyframeTimeline(span, keyframes), ...clock(probe, span) }
}

/** Given the keyframes of the copied video, it is cut where that is, so that a player can switch between the two. */
export function encodedVideo(
  probe: Probe,
  stream: VideoStream,
  span: Span,
  { rung, keyframes, ...treatment }: Treatment & { rung: Rung; keyframes: number[] | null },
): EncodedVideo {
  const picture = pictureFor(stream, rung)
  const timeline = keyframes ? keyframeTimeline(span, keyframes) : gridTimeline(span, stream.endTime ?? span.end)
  const bandwidth = picture.maxBitRate
  const seeksEarlyBy = isMatroska(probe.container) && stream.reordersFrames ? REORDERING_ALLOWANCE : 0
  const timing = { timeline, seeksEarlyBy, ...clock(probe, span) }
  return { kind: 'encoded-video', stream, picture, bandwidth, ...treatment, ...timing }
}

export function copiedAudio(probe: Probe, stream: AudioStream, span: Span): CopiedAudio {
  const samples = COPIED_AUDIO_FRAMES[stream.codec] ?? AAC_FRAME
  const frame = samples / stream.sampleRate
  const start = stream.startTime + Math.round((span.start - stream.startTime) / frame) * frame
  const { starts, end } = audioTimeline({ ...span, start }, stream.endTime ?? span.end, stream.sampleRate, samples)
  const timeline = { starts: [span.start, ...starts.slice(1).filter((time) => time > span.start)], end }
  const guess = UNKNOWN_BIT_RATE_A_CHANNEL[stream.codec === 'flac' ? 'lossless' : 'lossy'] * stream.channels
  return { kind: 'copied-audio', stream, bandwidth: stream.bitRate ?? guess, timeline, ...clock(probe, span) }
}

export function encodedAudio(probe: Probe, stream: AudioStream, span: Span, channels: 2 | 6): EncodedAudio {
  const { sampleRate, bitRates } = ENCODED_AUDIO
  const timeline = audioTimeline(span, span.end, sampleRate, AAC_FRAME, ENCODED_TRACK_SAMPLES)
  const form = { codec: 'aac', channels, sampleRate, gapless: false } as const
  return { kind: 'encoded-audio', stream, ...form, bandwidth: bitRates[channels], timeline, ...clock(probe, span) }
}

/** Sound that plays by itself, and so may have to join the track before it. */
export function encodedSound(probe: Probe, stream: AudioStream, span: Span, encoding: SoundEncoding): EncodedAudio {
  const { codec, channels, bitRate: bandwidth } = encoding
  const sampleRate = sampleRateFor(stream, codec)
  const timeline = audioTimeline(span, span.end, sampleRate, codec === 'flac' ? FLAC_FRAME : AAC_FRAME)
  const form = { codec, channels, sampleRate, gapless: codec === 'aac' }
  return { kind: 'encoded-audio', stream, ...form, bandwidth, timeline, ...clock(probe, span) }
}

export function sampleRateFor({ sampleRate }: AudioStream, codec: SoundEncoding['codec']): number {
  return KEPT_SAMPLE_RATES[codec].includes(sampleRate) ? sampleRate : ENCODED_AUDIO.sampleRate
}

export function copiedBandwidth(probe: Probe, stream: VideoStream): number {
  return (stream.bitRate ?? probe.bitRate ?? UNKNOWN_BIT_RATE) * PEAK_TO_AVERAGE
}

export function channelsOf(plan: AudioPlan): number {
  return plan.kind === 'copied-audio' ? plan.stream.channels : plan.channels
}

function clock(probe: Probe, span: Span): Pick<Common, 'clockShift' | 'seeksExactly'> {
  return { clockShift: FIRST_TIMESTAMP - span.start, seeksExactly: isIndexed(probe.container) }
}

export function isVideo(plan: Plan): plan is VideoPlan {
  return plan.kind === 'copied-video' || plan.kind === 'encoded-video'
}

export function isAudio(plan: Plan): plan is AudioPlan {
  return !isVideo(plan)
}

export function frameRateOf(stream: VideoStream): number {
  return stream.frameRate ?? 30
}
