// A plan says, as plain data, what one rendition of a file is. The same file always gives the same plan.
import { isIndexed } from '../keyframes/keyframes.ts'
import type { AudioStream, Probe, VideoStream } from '../probe.ts'
import { type Picture, pictureFor, type Rung } from './picture.ts'
import { AAC_FRAME, audioTimeline, gridTimeline, keyframeTimeline, type Span, type Timeline } from './timeline.ts'

interface Common {
  timeline: Timeline
  /** Added to the file's clock to give the timestamps in the segments. */
  clockShift: number
  /** Whether a seek is sure to land on a keyframe at or before its target. */
  seeksExactly: boolean
  /** Bits a second, at the most. */
  bandwidth: number
}

export type CopiedVideo = Common & { kind: 'copied-video'; stream: VideoStream }
export type EncodedVideo = Common & { kind: 'encoded-video'; stream: VideoStream; picture: Picture }
export type CopiedAudio = Common & { kind: 'copied-audio'; stream: AudioStream }
export type EncodedAudio = Common & { kind: 'encoded-audio'; stream: AudioStream }
export type VideoPlan = CopiedVideo | EncodedVideo
export type AudioPlan = CopiedAudio | EncodedAudio
export type Plan = VideoPlan | AudioPlan

/** The timestamp of a player's time 0, in every stream. It keeps reordered frames and priming above zero. */
export const FIRST_TIMESTAMP = 10
export const ENCODED_AUDIO = { sampleRate: 48_000, channels: 2, bitRate: 192_000 }
const UNKNOWN_BIT_RATE = 8_000_000
const PEAK_TO_AVERAGE = 1.5

/** Streaming starts with the first picture, or with the first keyframe when the video is copied. */
export function spanOf(probe: Probe, duration: number, keyframes: number[] | null): Span {
  const start = keyframes?.[0] ?? probe.video?.startTime ?? probe.startTime
  // The whole file may be stated to last longer, for the sake of a subtitle or a chapter.
  const ends = [...(probe.video ? [probe.video] : []), ...probe.audio].map(({ endTime }) => endTime ?? Infinity)
  return { start, end: Math.max(start + 0.001, Math.min(probe.startTime + duration, Math.max(...ends))) }
}

export function copiedVideo(probe: Probe, stream: VideoStream, span: Span, keyframes: number[]): CopiedVideo {
  const bandwidth = (stream.bitRate ?? probe.bitRate ?? UNKNOWN_BIT_RATE) * PEAK_TO_AVERAGE
  return { kind: 'copied-video', stream, bandwidth, timeline: keyframeTimeline(span, keyframes), ...clock(probe, span) }
}

export function encodedVideo(probe: Probe, stream: VideoStream, span: Span, rung: Rung): EncodedVideo {
  const picture = pictureFor(stream, rung)
  const timeline = gridTimeline(span, stream.endTime ?? span.end)
  return { kind: 'encoded-video', stream, picture, bandwidth: picture.maxBitRate, timeline, ...clock(probe, span) }
}

export function copiedAudio(probe: Probe, stream: AudioStream, span: Span): CopiedAudio {
  const frame = AAC_FRAME / stream.sampleRate
  const start = stream.startTime + Math.round((span.start - stream.startTime) / frame) * frame
  const timeline = audioTimeline({ start, end: span.end }, stream.endTime ?? span.end, stream.sampleRate)
  const bandwidth = stream.bitRate ?? (ENCODED_AUDIO.bitRate / ENCODED_AUDIO.channels) * stream.channels
  return { kind: 'copied-audio', stream, bandwidth, timeline, ...clock(probe, span) }
}

export function encodedAudio(probe: Probe, stream: AudioStream, span: Span): EncodedAudio {
  const timeline = audioTimeline(span, span.end, ENCODED_AUDIO.sampleRate)
  return { kind: 'encoded-audio', stream, bandwidth: ENCODED_AUDIO.bitRate, timeline, ...clock(probe, span) }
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
