// Which arguments ffmpeg gets. Every run keeps the file's own timestamps, which is why separate runs join.
import { deinterlaceFilters, type Picture, pictureFilters } from './picture.ts'
import { ENCODED_AUDIO, type EncodedAudio, type EncodedVideo, frameRateOf, isVideo, type Plan } from './plan.ts'
import { AAC_FRAME, startOf } from './timeline.ts'

/** What one run is asked to make. */
export interface Assignment {
  first: number
  last: number
  /** How many seconds before its first segment it seeks to. */
  margin: number
  /** Repeats frames at a constant rate, for video with holes that would leave a segment empty. */
  steady: boolean
}

export interface RunArguments {
  inputOptions: string[]
  outputOptions: string[]
}

const VIDEO_TIMESCALE = 90_000
/** A frame this little before a boundary counts as on it, because containers round times to the millisecond. */
const ROUNDING = 0.0025
/** Frames that the AAC encoder gets to settle on, and that are then dropped. */
const PRIMING_FRAMES = 8
/** Sound may be stored this much apart from the picture that it goes with. */
const AUDIO_LEAD = 1

/** The margins to try in turn, while a run turns out to have begun after its first segment did. */
export function marginsFor(plan: Plan): number[] {
  return plan.seeksExactly ? [0, 12] : [2, 12, 60]
}

export function runArguments(plan: Plan, assignment: Assignment): RunArguments {
  const target = seekTarget(plan, assignment)
  return {
    inputOptions: [...seekOptions(target), ...decoderOptions(plan), '-copyts'],
    outputOptions: [
      ...['-map', `0:${plan.stream.index}`, '-map_metadata', '-1', '-map_chapters', '-1'],
      ...codecOptions(plan, assignment, target !== null),
      ...fragmentOptions(plan),
    ],
  }
}

/** Null where the run reads from the start, since a seek to the very start can miss it. */
export function seekTarget(plan: Plan, { first, margin }: Assignment): number | null {
  const target = startOf(plan.timeline, first) - margin - (isVideo(plan) ? 0 : AUDIO_LEAD)
  return target > startOf(plan.timeline, 0) ? target : null
}

function seekOptions(target: number | null): string[] {
  if (target === null) return []
  // The target is on the file's own clock. An accurate seek would cut in the wrong place when that starts above 0.
  return ['-noaccurate_seek', '-seek_timestamp', '1', '-ss', seconds(target)]
}

function decoderOptions({ kind, stream }: Plan): string[] {
  // Broadcasts switch between stereo and 5.1, and such a change would restart the filters with their clock.
  return kind === 'encoded-audio' && /^e?ac3$/.test(stream.codec) ? [`-downmix:${stream.index}`, 'stereo'] : []
}

function codecOptions(plan: Plan, assignment: Assignment, seeks: boolean): string[] {
  switch (plan.kind) {
    case 'copied-video':
      // Apple's players refuse HEVC under its other tag.
      return ['-c:v', 'copy', ...(plan.stream.codec === 'hevc' ? ['-tag:v', 'hvc1'] : [])]
    case 'encoded-video':
      return [
        ...['-vf', videoFilters(plan, assignment, seeks).join(',')],
        // No frame is dropped, repeated or moved in time.
        ...['-fps_mode', 'passthrough', '-enc_time_base', `1:${VIDEO_TIMESCALE}`],
        ...keyframeOptions(plan, assignment),
        ...softwareEncoder(plan.picture),
      ]
    case 'copied-audio':
      return ['-c:a', 'copy']
    case 'encoded-audio':
      return ['-af', audioFilters(plan, assignment).join(','), '-c:a', 'aac', '-b:a', `${ENCODED_AUDIO.bitRate}`]
  }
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

function softwareEncoder({ maxBitRate, level }: Picture): string[] {
  return [
    ...['-c:v', 'libx264', '-preset', 'veryfast', '-profile:v', 'high', '-level:v', `${level}`],
    ...['-crf', '22', '-maxrate', `${maxBitRate}`, '-bufsize', `${maxBitRate * 2}`],
    // With B-frames, a variable frame rate loses frames at the joins, and headers do not always own up to one.
    ...['-bf', '0'],
    // Keyframes only at the boundaries, and the same stream headers from every run.
    ...['-forced-idr', '1', '-x264-params', 'keyint=infinite:scenecut=0:stitchable=1'],
  ]
}

function audioFilters({ timeline }: EncodedAudio, { first }: Assignment): string[] {
  const { sampleRate } = ENCODED_AUDIO
  const firstSample = Math.round(startOf(timeline, first) * sampleRate) - PRIMING_FRAMES * AAC_FRAME
  return [
    `aresample=${sampleRate}:ochl=stereo`,
    // Cuts or pads the start to an exact sample, so that every run's frames fall on one grid, and fills gaps.
    `aresample=async=1:first_pts=${firstSample}`,
    // Silence follows sound that ends early. It needs timestamps of its own when the run began after that end.
    'apad',
    `asetpts=N+(${firstSample})`,
    `atrim=end_pts=${Math.round(timeline.end * sampleRate)}`,
  ]
}

function fragmentOptions(plan: Plan): string[] {
  // Without frag_discont, every run's timestamps would start again at 0.
  const flags = 'empty_moov+default_base_moof+frag_discont+skip_trailer'
  // negative_cts_offsets is left out: players built on ffmpeg would show the picture two frames after its sound.
  const fragments = isVideo(plan)
    ? ['-video_track_timescale', `${VIDEO_TIMESCALE}`, '-movflags', `frag_keyframe+${flags}`]
    : ['-frag_duration', '100000', '-movflags', flags]
  return [
    ...['-avoid_negative_ts', 'disabled', '-output_ts_offset', seconds(plan.clockShift)],
    // Browsers disagree about edit lists, and bitexact keeps ffmpeg's version out of the init segment.
    ...['-f', 'mp4', '-use_editlist', '0', '-fflags', '+bitexact', ...fragments],
  ]
}

function seconds(time: number): string {
  return `${Number(time.toFixed(6))}`
}
