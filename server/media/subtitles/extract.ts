// Takes text tracks and fonts out of a video, into files named by their stream index.
import path from 'node:path'
import type { Ffmpeg } from '../ffmpeg.ts'
import type { Probe } from '../probe.ts'
import { LARGEST_SUBTITLE_BYTES } from './convert.ts'
import { formatOfCodec, isFont, isText } from './formats.ts'

// Tracks are copied where they can be, since ffmpeg's decoders drop cues that are not UTF-8.
const WRITERS: Record<string, string[]> = {
  ass: ['-c:s', 'copy', '-f', 'ass'],
  webvtt: ['-c:s', 'copy', '-f', 'webvtt'],
  mov_text: ['-c:s', 'srt', '-f', 'srt'],
}
const SUBRIP_WRITER = ['-c:s', 'copy', '-f', 'srt']

/** Reads the whole video once. Times count from the video's start. */
export async function extractTracks(ffmpeg: Ffmpeg, input: string, probe: Probe, folder: string): Promise<void> {
  const outputs = probe.subtitles
    .filter(({ codec }) => isText(formatOfCodec(codec)))
    .flatMap(({ index, codec }) => [
      ...['-map', `0:${index}`, ...(WRITERS[codec] ?? SUBRIP_WRITER)],
      ...['-fs', String(LARGEST_SUBTITLE_BYTES + 1), outputIn(folder, index)],
    ])
  // The picture is read and thrown away, so that a long stretch without a cue is not taken for a stall.
  const outputOptions = [...outputs, ...discarded(probe)]
  await ffmpeg.run({ input, outputOptions, output: outputIn(folder, 'discarded'), background: true })
}

/** Reads only the header. The names that the fonts have in the video are never used as paths. */
export async function extractFonts(ffmpeg: Ffmpeg, input: string, probe: Probe, folder: string): Promise<void> {
  const fonts = probe.attachments.filter(isFont)
  const inputOptions = fonts.flatMap(({ index }) => [`-dump_attachment:${index}`, outputIn(folder, index)])
  const outputOptions = ['-t', '0', ...discarded(probe)]
  await ffmpeg.run({ input, inputOptions, outputOptions, output: outputIn(folder, 'discarded') })
}

function outputIn(folder: string, name: number | string): string {
  return `file:${path.join(folder, String(name))}`
}

function discarded({ video, audio }: Probe): string[] {
  return ['-map', `0:${(video ?? audio[0])?.index ?? 0}`, '-c', 'copy', '-f', 'null']
}
