// Where a rendition is cut. Times are seconds on the file's own clock.

/** The stretch of a file that is streamed. A player's time 0 is `start`. */
export interface Span {
  start: number
  end: number
}

/** Segment n lasts from `starts[n]` to the next start, and the last one to `end`. */
export interface Timeline {
  starts: number[]
  end: number
}

/** Of the first segments, and of those after them. */
interface Lengths {
  first: number[]
  usual: number
}

export const AAC_FRAME = 1024

/** The first segments are short, because the viewer waits for them. */
const COPY_SECONDS = { first: [1], usual: 4 }
const ENCODE_SECONDS = { first: [1, 1], usual: 2 }
const AUDIO_SAMPLES = { first: [48 * AAC_FRAME, 48 * AAC_FRAME, 96 * AAC_FRAME], usual: 192 * AAC_FRAME }
/** Beside a copied picture, the encoder of its sound is what the viewer waits for, at the start and after a seek. */
export const ENCODED_TRACK_SAMPLES = { first: [24 * AAC_FRAME, 24 * AAC_FRAME], usual: 48 * AAC_FRAME }
/** Headers are a little vague about the end, and a segment that starts too near it might hold nothing. */
const SHORTEST_LAST_SECONDS = 1

/** Cuts at the next keyframe that is far enough on. */
export function keyframeTimeline(span: Span, keyframes: number[]): Timeline {
  const starts = [span.start]
  for (const time of keyframes) {
    const length = COPY_SECONDS.first[starts.length - 1] ?? COPY_SECONDS.usual
    if (time - (starts.at(-1) ?? 0) >= length - 0.01 && time < span.end) starts.push(time)
  }
  return { starts, end: span.end }
}

/** The same for every rung, so that a player can switch between them. The last segment covers any sound that is left. */
export function gridTimeline(span: Span, pictureEnd: number): Timeline {
  return { starts: grid(span.start, Math.min(span.end, pictureEnd), ENCODE_SECONDS, 1), end: span.end }
}

/** Cuts at whole numbers of `frame` samples from `span.start`, which must be the start of a frame. */
export function audioTimeline(
  span: Span,
  soundEnd: number,
  sampleRate: number,
  frame: number,
  samples: Lengths = AUDIO_SAMPLES,
): Timeline {
  const inFrames = (length: number): number => Math.round(length / frame)
  const lengths = { first: samples.first.map(inFrames), usual: inFrames(samples.usual) }
  return { starts: grid(span.start, Math.min(span.end, soundEnd), lengths, frame / sampleRate), end: span.end }
}

function grid(start: number, end: number, lengths: Lengths, unit: number): number[] {
  const starts = [start]
  let units = 0
  for (;;) {
    units += lengths.first[starts.length - 1] ?? lengths.usual
    if (start + units * unit > end - SHORTEST_LAST_SECONDS) return starts
    starts.push(start + units * unit)
  }
}

/** One past the last segment gives the end. */
export function startOf({ starts, end }: Timeline, segment: number): number {
  return starts[segment] ?? end
}

/** The segment that holds a time, or the first for a time before it. */
export function segmentAt({ starts }: Timeline, time: number): number {
  let low = 0
  let high = starts.length - 1
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if ((starts[middle] ?? 0) <= time) low = middle
    else high = middle - 1
  }
  return low
}
