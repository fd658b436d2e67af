import { VelourError } from '../errors.ts'
import type { Ffmpeg, RunOptions } from './ffmpeg.ts'

const SQUARE_PIXELS = "scale='min(1280,iw*sar)':'ow/dar',setsar=1"

/** One upright JPEG of the picture near a time. */
export async function captureFrame(
  ffmpeg: Ffmpeg,
  input: string,
  seconds: number,
  options: RunOptions,
): Promise<Buffer> {
  const outputOptions = ['-map', '0:V:0', '-frames:v', '1', '-vf', SQUARE_PIXELS, '-q:v', '3', '-f', 'mjpeg']
  // A file with a poor index, or one that was cut short, may give nothing after a seek.
  for (const inputOptions of [['-ss', seconds.toFixed(3)], []]) {
    const frame = await ffmpeg.capture({ input, inputOptions, outputOptions, ...options }).catch((error: unknown) => {
      if (inputOptions.length === 0) throw error
      return null
    })
    if (frame?.length) return frame
  }
  throw new VelourError('UNREADABLE_MEDIA', 'No picture could be decoded from the file.')
}
