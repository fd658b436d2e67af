import { deinterlaceFilters, pictureFilters, pictureFor, RUNGS } from '../media/hls/picture.ts'
import type { Probe, VideoStream } from '../media/probe.ts'

/** The output options for an MP4 that every browser plays. Whatever already fits is copied. */
export function convertArguments(probe: Probe, video: VideoStream): string[] {
  // Browsers play the first track, so the default one goes there.
  const tracks = probe.audio.toSorted((one, other) => Number(other.default) - Number(one.default))
  const audio = tracks.flatMap(({ index, codec, profile, channels }, place) => {
    const fits = codec === 'aac' && profile === 'LC' && channels <= 2
    const encoded = [`-c:a:${place}`, 'aac', `-b:a:${place}`, '192k', `-ac:a:${place}`, '2']
    return ['-map', `0:${index}`, ...(fits ? [`-c:a:${place}`, 'copy'] : encoded)]
  })
  return [
    ...['-map', `0:${video.index}`, ...videoOptions(probe, video), ...audio],
    // With the index at the front, playback starts before the whole file has arrived.
    ...['-movflags', '+faststart', '-f', 'mp4'],
  ]
}

function videoOptions({ container }: Probe, video: VideoStream): string[] {
  const isPlain = video.codec === 'h264' && /^yuvj?420p$/.test(video.pixelFormat ?? '') && !video.interlaced
  // AVI keeps no times for reordered frames.
  if (isPlain && video.hdr === null && container !== 'avi') return ['-c:v', 'copy']

  const filters = [...deinterlaceFilters(video), ...pictureFilters(video, pictureFor(video, RUNGS['1080p']))]
  return ['-vf', filters.join(','), '-fps_mode', 'vfr', '-c:v', 'libx264', '-preset', 'veryfast', '-crf', '21']
}
