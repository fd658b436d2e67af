// Draws bitmap subtitles onto the picture. They are read as a second input, so that they can be sought further back.
import type { FfmpegInput } from '../ffmpeg.ts'
import type { Picture } from './picture.ts'

export type BurntSubtitle = { codec: string } & (
  { kind: 'embedded'; index: number } | { kind: 'sidecar'; file: FfmpegInput; format: string; fileStart: number }
)

export const PGS = 'hdmv_pgs_subtitle'
/** A cue that began this long before a seek is still shown after it. */
export const LONGEST_CUE_SECONDS = 30

/** `seekOptions` gives the options that seek an input whose clock is so many seconds behind the film's. */
export function subtitleInput(burn: BurntSubtitle, film: string, seekOptions: (lag: number) => string[]): FfmpegInput {
  if (burn.kind === 'embedded') return { input: film, inputOptions: seekOptions(0) }
  const { file, format, fileStart } = burn
  const clock = [...seekOptions(fileStart), '-itsoffset', `${fileStart}`]
  return { input: file.input, inputOptions: ['-f', format, ...(file.inputOptions ?? []), ...clock] }
}

/**
 * An output that throws the second input's video away. Its packets tell ffmpeg that no cue has come yet; without them
 * the picture would wait while the file is read as far as the next cue.
 */
export function pacingOutput(burn: BurntSubtitle, videoIndex: number, until: string): string[] {
  return burn.kind === 'embedded' ? ['-map', `1:${videoIndex}`, '-c', 'copy', '-to', until, '-f', 'null', '-'] : []
}

/** The part of a filter graph that takes `[picture]` and leaves its output open. */
export function overlayGraph(burn: BurntSubtitle, { width, height }: Picture): string {
  const cues = burn.kind === 'embedded' ? `1:${burn.index}` : '1:s:0'
  // A Blu-ray's canvas is 16:9 even where the film was cropped. The others have the shape of their picture.
  const canvasWidth = burn.codec === PGS && width > height ? Math.round((height * 8) / 9) * 2 : width
  return `[${cues}]scale=${canvasWidth}:${height}[cues];[picture][cues]overlay=x=(W-w)/2:eof_action=pass`
}
