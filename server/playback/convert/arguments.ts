import { deinterlaceFilters, type Picture, pictureFilters, pictureFor, type Rung } from '../../media/hls/picture.ts'
import type { AudioStream, Probe, VideoStream } from '../../media/probe.ts'

export interface Recipe {
  /** What an encoded picture is shrunk to fit. */
  rung: Rung
  /** Whether a picture that browsers play is encoded all the same when it is larger than the rung. */
  shrinks: boolean
  /** Whether a second input holds a picture to draw in the corner. */
  watermarked: boolean
  /** The stream index of the only audio track to keep. Left out: all are kept. */
  audioIndex?: number
}

/** Whether every browser plays the file as it is. */
export function fitsWeb(probe: Probe): boolean {
  const [track] = probe.audio
  const soundFits = track === undefined || track.codec === 'aac' || track.codec === 'mp3'
  return probe.container === 'mp4' && soundFits && (probe.video === null || videoFits(probe, probe.video))
}

export function videoFits({ container }: Probe, { codec, pixelFormat, interlaced, hdr }: VideoStream): boolean {
  // AVI keeps no times for reordered frames.
  return codec === 'h264' && /^yuvj?420p$/.test(pixelFormat ?? '') && !interlaced && hdr === null && container !== 'avi'
}

/** The output options for an MP4 that every browser plays. Whatever already fits is copied. */
export function convertArguments(probe: Probe, video: VideoStream, recipe: Recipe): string[] {
  // Browsers play the first track, so the default one goes there.
  const tracks = probe.audio
    .filter(({ index }) => index === (recipe.audioIndex ?? index))
    .toSorted((one, other) => Number(other.default) - Number(one.default))
  return [
    ...videoOptions(probe, video, recipe),
    ...tracks.flatMap(audioOptions),
    // With the index at the front, playback starts before the whole file has arrived.
    ...['-movflags', '+faststart', '-f', 'mp4'],
  ]
}

function audioOptions({ index, codec, profile, channels }: AudioStream, place: number): string[] {
  const fits = codec === 'aac' && profile === 'LC' && channels <= 2
  const encoded = [`-c:a:${place}`, 'aac', `-b:a:${place}`, '192k', `-ac:a:${place}`, '2']
  return ['-map', `0:${index}`, ...(fits ? [`-c:a:${place}`, 'copy'] : encoded)]
}

function videoOptions(probe: Probe, video: VideoStream, { rung, shrinks, watermarked }: Recipe): string[] {
  const picture = pictureFor(video, rung)
  const tooLarge = shrinks && picture.width < video.displayWidth - 2
  if (videoFits(probe, video) && !tooLarge && !watermarked) return ['-map', `0:${video.index}`, '-c:v', 'copy']

  const filters = [...deinterlaceFilters(video), ...pictureFilters(video, picture)].join(',')
  const graph = `[0:${video.index}]${filters}${watermarked ? overlayOn(picture) : ''}[out]`
  return [
    ...['-filter_complex', graph, '-map', '[out]', '-fps_mode', 'vfr'],
    ...['-c:v', 'libx264', '-preset', 'veryfast', '-crf', '21'],
    ...['-maxrate', `${picture.maxBitRate}`, '-bufsize', `${picture.maxBitRate * 2}`],
  ]
}

function overlayOn({ width, height }: Picture): string {
  const margin = Math.round(Math.min(width, height) / 30)
  const size = `w=${Math.round(width / 2)}:h=${Math.max(8, Math.round(height / 20))}:force_original_aspect_ratio=decrease`
  const mark = `[1:0]scale=${size},format=rgba,colorchannelmixer=aa=0.7[mark]`
  return `[picture];${mark};[picture][mark]overlay=W-w-${margin}:H-h-${margin}`
}
