// Which arguments ffmpeg gets. Every run keeps the file's own timestamps, which is why separate runs join.
import { encoderOptions, type Hardware } from '../encoders/encoder-options.ts'
import type { PipedCommand } from '../ffmpeg.ts'
import { LONGEST_CUE_SECONDS, overlayGraph, pacingOutput, subtitleInput } from './burn-in.ts'
import { deinterlaceFilters, pictureFilters } from './picture.ts'
import { type EncodedAudio, type EncodedVideo, FLAC_FRAME, frameRateOf, isVideo, type Plan } from './plan.ts'
import { AAC_FRAME, startOf } from './timeline.ts'

/** What one run is asked to make. */
export interface Assignment {
  first: number
  last: number
  /** How many seconds before its first segment it seeks to. */
  margin: number
  /**
   * For a stream that proved uneven. Video with holes that would leave a segment empty repeats frames at a constant
   * rate, and sound whose channels change is decoded as stereo.
   */
  steady: boolean
  /** Null for software. */
  hardware: Hardware | null
}

const VIDEO_TIMESCALE = 90_000
/** A frame this little before a boundary counts as on it, because containers round times to the millisecond. */
const ROUNDING = 0.0025
/** Frames that the AAC encoder gets to settle on, and that are then dropped. */
const PRIMING_FRAMES = 8
/** Sound may be stored this much apart from the picture that it goes with. */
const AUDIO_LEAD = 1
/** Browsers accept 5.1 only with its surround channels at the back. */
const LAYOUTS = { 1: 'mono', 2: 'stereo', 6: '5.1' }

/** The margins to try in turn, while a run turns out to have begun after its first segment did. */
export function marginsFor(plan: Plan): number[] {
  return plan.seeksExactly ? [0, 12] : [2, 12, 60]
}

export function runCommand(input: string, plan: Plan, assignment: Assignment): PipedCommand {
  const target = seekTarget(plan, assignment)
  const command = {
    input,
    inputOptions: [...seekOptions(target), ...decoderOptions(plan, assignment), '-copyts'],
    outputOptions: [
      ...streamOptions(plan, assignment, target !== null),
      ...['-map_metadata', '-1', '-map_chapters', '-1'],
      ...fragmentOptions(plan),
    ],
  }
  if (plan.kind !== 'encoded-video' || plan.burn === null) return command

  const { burn, timeline, stream } = plan
  const from = startOf(timeline, assignment.first) - LONGEST_CUE_SECONDS
  const cues = subtitleInput(burn, input, (lag) => seekOptions(from > startOf(timeline, 0) ? from - lag : null))
  const pacing = pacingOutput(burn, stream.index, seconds(startOf(timeline, assignment.last + 1) + 1))
  const formats = burn.kind === 'sidecar' ? [burn.format] : []
  return { ...command, extraInputs: [cues], formats, outputOptions: [...pacing, ...command.outputOptions] }
}

/** Broadcasts switch between stereo and 5.1, and such a change would restart the filters with their clock. */
export function mayChangeChannels({ kind, stream }: Plan): boolean {
  return kind === 'encoded-audio' && /^e?ac3$/.test(stream.codec)
}

/** Null where the run reads from the start, since a seek to the very start can miss it. */
export function seekTarget(plan: Plan, { first, margin }: Assignment): number | null {
  const target = startOf(plan.timeline, first) - margin - (isVideo(plan) ? 0 : AUDIO_LEAD)
  if (target <= startOf(plan.timeline, 0)) return null
  // Or a segment that starts at a keyframe would be decoded from the keyframe before. Copied video needs that run-up,
  // since ffmpeg guesses the decoding times of the first frames that it reads.
  return plan.kind === 'encoded-video' ? target + plan.seeksEarlyBy : target
}

function seekOptions(target: number | null): string[] {
  if (target === null) return []
  // The target is on the file's own clock. An accurate seek would cut in the wrong place when that starts above 0.
  return ['-noaccurate_seek', '-seek_timestamp', '1', '-ss', seconds(target)]
}

function decoderOptions(plan: Plan, { steady, hardware }: Assignment): string[] {
  if (plan.kind === 'encoded-video') return encoderOptions(hardware, plan.picture).setUp
  if (plan.kind !== 'encoded-audio' || !mayChangeChannels(plan)) return []
  // For 5.1, a change ends the process, and a steady one follows.
  return plan.channels <= 2 || steady ? [`-downmix:${plan.stream.index}`, 'stereo'] : ['-reinit_filter', '0']
}

function streamOptions(plan: Plan, assignment: Assignment, seeks: boolean): string[] {
  const map = ['-map', `0:${plan.stream.index}`]
  switch (plan.kind) {
    case 'copied-video':
      // Apple's players refuse HEVC under its other tag.
      return [...map, '-c:v', 'copy', ...(plan.stream.codec === 'hevc' ? ['-tag:v', 'hvc1'] : [])]
    case 'encoded-video':
      return encodedVideoOptions(plan, assignment, seeks)
    case 'copied-audio':
      // Before version 6, ffmpeg calls FLAC in MP4 experimental.
      return [...map, '-c:a', 'copy', ...(plan.stream.codec === 'flac' ? ['-strict', 'experimental'] : [])]
    case 'encoded-audio':
      return [...map, '-af', audioFilters(plan, assignment).join(','), ...audioEncoderOptions(plan)]
  }
}

function encodedVideoOptions(plan: EncodedVideo, assignment: Assignment, seeks: boolean): string[] {
  const { stream, picture, burn } = plan
  const encoder = encoderOptions(assignment.hardware, picture, framesOfFirstSegment(plan, assignment))
  const filters = videoFilters(plan, assignment, seeks).join(',')
  const drawn = burn === null ? filters : `[0:${stream.index}]${filters}[picture];${overlayGraph(burn, picture)}`
  const graph = [drawn, ...encoder.filters].join(',')
  return [
    ...(burn === null
      ? ['-map', `0:${stream.index}`, '-vf', graph]
      : ['-filter_complex', `${graph}[v]`, '-map', '[v]']),
    // No frame is dropped, repeated or moved in time.
    ...['-fps_mode', 'passthrough', '-enc_time_base', `1:${VIDEO_TIMESCALE}`],
    ...keyframeOptions(plan, assignment),
    ...encoder.codec,
    // A player keeps the first init segment, so where the encoder may change, every keyframe brings its own headers.
    ...(plan.hardware ? ['-bsf:v', 'dump_extra=freq=keyframe', '-tag:v', 'avc3'] : []),
  ]
}

function framesOfFirstSegment({ stream, timeline }: EncodedVideo, { first }: Assignment): number {
  return Math.round((startOf(timeline, first + 1) - startOf(timeline, first)) * frameRateOf(stream))
}

function videoFilters(plan: EncodedVideo, { first, last, steady }: Assignment, seeks: boolean): string[] {
  const { stream, timeline } = plan
  const filters = deinterlaceFilters(stream)
  // After a seek to just anywhere, some decoders give out broken pictures until they reach a whole one.
  if (seeks && !plan.seeksExactly) filters.push("select='key+eq(pict_type,I)+selected_n'")
  if (steady) {
    const from = seeks ? '' : `:start_time=${seconds(startOf(timeline, 0))}`
    filters.push(`fps=${frameRateOf(stream)}${from}`, 'tpad=stop=-1:stop_mode=clone')
  }
  // trim must round a boundary just as the encoder does.
  filters.push(`settb=1/${VIDEO_TIMESCALE}`)
  if (first > 0) filters.push(`trim=start=${cutBefore(plan, first)}`)
  if (steady || last < timeline.starts.length - 1) filters.push(`trim=end=${cutBefore(plan, last + 1)}`)
  return [...filters, ...pictureFilters(stream, plan.picture)]
}

/** The times are listed, because an expression would count from the run's first frame. */
function keyframeOptions(plan: EncodedVideo, { first, last }: Assignment): string[] {
  const times = Array.from({ length: last - first }, (_, n) => cutBefore(plan, first + n + 1))
  return times.length > 0 ? ['-force_key_frames', times.join(',')] : []
}

function cutBefore(plan: EncodedVideo, segment: number): string {
  return seconds(startOf(plan.timeline, segment) - ROUNDING)
}

function audioEncoderOptions({ codec, bandwidth, gapless }: EncodedAudio): string[] {
  // The fast coder is worse only at low bit rates, which music may be asked for and the sound of a video is not.
  if (codec === 'aac') return ['-c:a', 'aac', '-b:a', `${bandwidth}`, ...(gapless ? [] : ['-aac_coder', 'fast'])]
  return ['-c:a', 'flac', '-frame_size', `${FLAC_FRAME}`, '-strict', 'experimental']
}

function audioFilters({ timeline, channels, sampleRate, gapless }: EncodedAudio, { first }: Assignment): string[] {
  const firstSample = Math.round(startOf(timeline, first) * sampleRate) - PRIMING_FRAMES * AAC_FRAME
  const samples = Math.round(timeline.end * sampleRate) - firstSample
  const lastSample = firstSample + (gapless ? Math.ceil(samples / AAC_FRAME) * AAC_FRAME : samples)
  return [
    `aresample=${sampleRate}:ochl=${LAYOUTS[channels]}`,
    // Cuts or pads the start to an exact sample, so that every run's frames fall on one grid, and fills gaps.
    `aresample=async=1:first_pts=${firstSample}`,
    // Silence follows sound that ends early. It needs timestamps of its own when the run began after that end.
    'apad',
    `asetpts=N+(${firstSample})`,
    `atrim=end_pts=${lastSample}`,
  ]
}

function fragmentOptions(plan: Plan): string[] {
  // Without frag_discont, every run's timestamps would start again at 0.
  const flags = 'empty_moov+default_base_moof+frag_discont+skip_trailer'
  // The header of Dolby sound is made from its first frame.
  const waitsForFrame = plan.kind === 'copied-audio' && /^e?ac3$/.test(plan.stream.codec)
  // negative_cts_offsets is left out: players built on ffmpeg would show the picture two frames after its sound.
  const fragments = isVideo(plan)
    ? ['-video_track_timescale', `${VIDEO_TIMESCALE}`, '-movflags', `frag_keyframe+${flags}`]
    : ['-frag_duration', '100000', '-movflags', waitsForFrame ? `delay_moov+${flags}` : flags]
  return [
    ...['-avoid_negative_ts', 'disabled', '-output_ts_offset', seconds(plan.clockShift)],
    // Browsers disagree about edit lists, and bitexact keeps ffmpeg's version out of the init segment.
    ...['-f', 'mp4', '-use_editlist', '0', '-fflags', '+bitexact', ...fragments],
  ]
}

function seconds(time: number): string {
  return `${Number(time.toFixed(6))}`
}
