// What sprite sheets and preview clips look like, and which arguments make them.
import { deinterlaceFilters, pictureFilters, pictureFor, RUNGS } from '../../media/hls/picture.ts'
import type { VideoStream } from '../../media/probe.ts'

const TILE = { width: 160, height: 90 }
const TILES_ACROSS = 10
const TILES_ON_SHEET = TILES_ACROSS * TILES_ACROSS
const CLIP = { width: 480, height: 270, seconds: 30, startsAt: 0.2 }

interface Arguments {
  inputOptions: string[]
  outputOptions: string[]
}

/** A tile every ten seconds, and more often in a short video. */
function tilesOf(duration: number): { seconds: number; count: number } {
  const seconds = Math.min(10, Math.max(2, Math.ceil(duration / TILES_ON_SHEET)))
  return { seconds, count: Math.ceil(duration / seconds) }
}

function fitted(video: VideoStream, box: { width: number; height: number }): string[] {
  const scale = Math.min(box.width / video.displayWidth, box.height / video.displayHeight)
  const even = (length: number): number => Math.max(2, Math.round((length * scale) / 2) * 2)
  const size = {
    width: Math.min(box.width, even(video.displayWidth)),
    height: Math.min(box.height, even(video.displayHeight)),
  }
  return pictureFilters(video, { ...pictureFor(video, RUNGS['1080p']), ...size })
}

export function spriteArguments(video: VideoStream, duration: number): Arguments {
  const { seconds, count } = tilesOf(duration)
  const filters = [
    ...fitted(video, TILE),
    `pad=${TILE.width}:${TILE.height}:-1:-1`,
    // The last keyframe stands for the rest of the video.
    'tpad=stop=-1:stop_mode=clone',
    `fps=1/${seconds}:start_time=0:round=up`,
    `trim=end_frame=${count}`,
    `tile=${TILES_ACROSS}x${TILES_ACROSS}`,
  ]
  return {
    // Decoding only keyframes is many times quicker.
    inputOptions: ['-skip_frame', 'nokey'],
    outputOptions: [
      ...['-map', `0:${video.index}`, '-vf', filters.join(','), '-fps_mode', 'passthrough'],
      ...['-frames:v', `${Math.ceil(count / TILES_ON_SHEET)}`, '-q:v', '6', '-f', 'image2', '-start_number', '0'],
    ],
  }
}

export function spriteIndex(duration: number): string {
  const { seconds, count } = tilesOf(duration)
  const cues = Array.from({ length: count }, (_, tile) => {
    const x = (tile % TILES_ACROSS) * TILE.width
    const y = Math.floor((tile % TILES_ON_SHEET) / TILES_ACROSS) * TILE.height
    const times = `${clock(tile * seconds)} --> ${clock(Math.min(duration, (tile + 1) * seconds))}`
    return `${times}\n${Math.floor(tile / TILES_ON_SHEET)}.jpg#xywh=${x},${y},${TILE.width},${TILE.height}\n`
  })
  return ['WEBVTT\n', ...cues].join('\n')
}

function clock(seconds: number): string {
  const hours = String(Math.floor(seconds / 3600)).padStart(2, '0')
  return hours + new Date(seconds * 1000).toISOString().slice(13, 23)
}

export function clipArguments(video: VideoStream, duration: number): Arguments {
  const start = Math.max(0, Math.min(duration * CLIP.startsAt, duration - CLIP.seconds))
  const box = { width: Math.min(CLIP.width, video.displayWidth), height: Math.min(CLIP.height, video.displayHeight) }
  return {
    inputOptions: ['-ss', start.toFixed(3)],
    outputOptions: [
      ...['-map', `0:${video.index}`, '-map_metadata', '-1', '-map_chapters', '-1', '-t', `${CLIP.seconds}`],
      ...['-vf', [...deinterlaceFilters(video), ...fitted(video, box)].join(','), '-fpsmax', '30'],
      ...['-c:v', 'libx264', '-preset', 'veryfast', '-crf', '30', '-movflags', '+faststart', '-f', 'mp4'],
    ],
  }
}
