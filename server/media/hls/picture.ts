// What an encoded picture looks like: 8-bit 4:2:0, progressive, upright, SDR, with square pixels and even sides.
import type { VideoStream } from '../probe.ts'

/** One quality. A picture is shrunk to fit its sides, whichever way up it is, and never enlarged. */
export interface Rung {
  longSide: number
  shortSide: number
  maxBitRate: number
}

export const RUNGS = {
  '2160p': { longSide: 3840, shortSide: 2160, maxBitRate: 24_000_000 },
  '1080p': { longSide: 1920, shortSide: 1080, maxBitRate: 8_000_000 },
  '720p': { longSide: 1280, shortSide: 720, maxBitRate: 4_000_000 },
  '480p': { longSide: 854, shortSide: 480, maxBitRate: 1_600_000 },
  '360p': { longSide: 640, shortSide: 360, maxBitRate: 800_000 },
} satisfies Record<string, Rung>

export interface Picture {
  width: number
  height: number
  maxBitRate: number
  /** H.264's, times ten. */
  level: number
}

const LOWEST_BIT_RATE = 1_000_000
/** How many macroblocks each level of H.264 allows. */
const LEVELS = [
  { level: 41, aFrame: 8192, aSecond: 245_760 },
  { level: 42, aFrame: 8704, aSecond: 522_240 },
  { level: 51, aFrame: 36_864, aSecond: 983_040 },
]
const HIGHEST_LEVEL = 52
/** Their headers often do not say that they are interlaced, although their frames do. */
const OFTEN_INTERLACED = new Set(['mpeg2video', 'dvvideo', 'vc1'])

export function pictureFor({ displayWidth, displayHeight, frameRate }: VideoStream, rung: Rung): Picture {
  const longSide = Math.max(displayWidth, displayHeight)
  const shortSide = Math.min(displayWidth, displayHeight)
  const scale = Math.min(1, rung.longSide / longSide, rung.shortSide / shortSide)
  const width = even(displayWidth * scale)
  const height = even(displayHeight * scale)
  // Small pictures need more bits for each pixel.
  const share = ((width * height) / (rung.longSide * rung.shortSide)) ** 0.75
  return {
    width,
    height,
    maxBitRate: Math.max(Math.min(LOWEST_BIT_RATE, rung.maxBitRate), Math.round(rung.maxBitRate * share)),
    level: levelFor(Math.ceil(width / 16) * Math.ceil(height / 16), frameRate ?? 30),
  }
}

function even(length: number): number {
  return Math.max(2, Math.floor(Math.round(length) / 2) * 2)
}

function levelFor(blocks: number, frameRate: number): number {
  return LEVELS.find(({ aFrame, aSecond }) => blocks <= aFrame && blocks * frameRate <= aSecond)?.level ?? HIGHEST_LEVEL
}

/** One frame comes out for each that goes in, and those not marked as interlaced are left alone. */
export function deinterlaceFilters({ interlaced, codec }: VideoStream): string[] {
  return interlaced || OFTEN_INTERLACED.has(codec) ? ['bwdif=mode=send_frame:deint=interlaced'] : []
}

/** ffmpeg has turned the picture upright before these run. Shrinking comes first, because tone mapping is dear. */
export function pictureFilters({ hdr }: VideoStream, { width, height }: Picture): string[] {
  return [`scale=${width}:${height}:out_range=tv`, 'setsar=1', ...toneMapFilters(hdr), 'format=yuv420p']
}

function toneMapFilters(hdr: VideoStream['hdr']): string[] {
  if (hdr === null) return []
  const transfer = hdr === 'HLG' ? 'arib-std-b67' : 'smpte2084'
  return [
    // zscale refuses frames that do not name their colours.
    `setparams=color_trc=${transfer}:color_primaries=bt2020:colorspace=bt2020nc`,
    'zscale=transfer=linear:npl=100',
    'format=gbrpf32le',
    'zscale=primaries=bt709',
    'tonemap=hable:desat=0',
    'zscale=transfer=bt709:matrix=bt709:range=tv',
  ]
}
