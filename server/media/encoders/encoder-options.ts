// What each H.264 encoder is told. All give High profile, no B-frames, and an IDR frame wherever one is forced.
import type { Picture } from '../hls/picture.ts'

/** In the order in which they are tried. */
export const HARDWARE_NAMES = ['videotoolbox', 'nvenc', 'qsv', 'vaapi'] as const
export type HardwareName = (typeof HARDWARE_NAMES)[number]

export interface Hardware {
  name: HardwareName
  /** The render node, for VAAPI. */
  device: string | null
}

export interface EncoderOptions {
  /** These go before the input. */
  setUp: string[]
  /** These follow the filters that make the picture. */
  filters: string[]
  codec: string[]
}

const AVERAGE_TO_PEAK = 0.7
/** More frames than a segment has, so that keyframes fall only where they are forced. */
const LONG_GOP = '3000'

/** Half of what the preset looks ahead, since those frames are decoded before a segment can be finished. */
const LOOK_AHEAD = 'rc-lookahead=5'
/** A quarter less work for up to 0.4 dB. None of these changes the stream's headers. */
const HURRIED = 'subme=1,me=dia,partitions=none'

/**
 * Null is software, which hurries over the first `awaitedFrames`. Decoding and filtering are done in software either way.
 */
export function encoderOptions(
  hardware: Hardware | null,
  { maxBitRate, level }: Picture,
  awaitedFrames: number = 0,
): EncoderOptions {
  const common = [
    ...['-profile:v', 'high', '-maxrate', `${maxBitRate}`, '-bufsize', `${maxBitRate * 2}`],
    // With B-frames, a variable frame rate loses frames at the joins, and headers do not always own up to one.
    ...['-bf', '0'],
  ]
  if (hardware === null) {
    const quality = ['-preset', 'veryfast', '-crf', '22', '-level:v', `${level}`]
    // Keyframes only at the boundaries, and the same stream headers from every run.
    const parameters = ['keyint=infinite:scenecut=0:stitchable=1', LOOK_AHEAD]
    if (awaitedFrames > 0) parameters.push(`zones=0,${awaitedFrames - 1},b=1,${HURRIED}`)
    const own = ['-forced-idr', '1', '-x264-params', parameters.join(':')]
    return { setUp: [], filters: [], codec: ['-c:v', 'libx264', ...common, ...quality, ...own] }
  }

  const rate = ['-b:v', `${Math.round(maxBitRate * AVERAGE_TO_PEAK)}`, '-g', LONG_GOP]
  const own = ownOptions(hardware, level)
  return { ...own, codec: ['-c:v', codecOf(hardware.name), ...common, ...rate, ...own.codec] }
}

/** ffmpeg's name for the encoder. */
export function codecOf(name: HardwareName): string {
  return `h264_${name}`
}

function ownOptions({ name, device }: Hardware, level: number): EncoderOptions {
  const levelOption = ['-level:v', `${level}`]
  switch (name) {
    case 'vaapi':
      return {
        setUp: ['-init_hw_device', device === null ? 'vaapi=gpu' : `vaapi=gpu:${device}`, '-filter_hw_device', 'gpu'],
        filters: ['format=nv12', 'hwupload'],
        codec: levelOption,
      }
    case 'qsv':
      return { setUp: [], filters: ['format=nv12'], codec: [...levelOption, '-preset', 'veryfast', '-forced_idr', '1'] }
    case 'nvenc':
      return { setUp: [], filters: [], codec: [...levelOption, '-preset', 'p4', '-rc', 'vbr', '-forced-idr', '1'] }
    case 'videotoolbox':
      // It refuses a level that it finds too low, so it is left to choose.
      return { setUp: [], filters: ['format=nv12'], codec: ['-allow_sw', '0'] }
  }
}
