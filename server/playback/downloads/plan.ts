// What a download consists of at each quality. Nothing here touches a file.
import { exceeds, ladderFor, nominalHeight } from '../../media/hls/ladder.ts'
import { pictureFor, type Rung, RUNGS } from '../../media/hls/picture.ts'
import type { Probe, VideoStream } from '../../media/probe.ts'
import type { Capabilities } from '../capabilities.ts'
import { videoFits } from '../convert/arguments.ts'
import { decide } from '../decide.ts'

/** Best first. */
export const QUALITIES = ['ORIGINAL', 'HIGHEST', 'HIGH', 'MEDIUM', 'LOW'] as const
export type DownloadQuality = (typeof QUALITIES)[number]

const HEIGHTS: Record<DownloadQuality, number> = { ORIGINAL: 1080, HIGHEST: 1080, HIGH: 720, MEDIUM: 480, LOW: 360 }
const SOUND_BIT_RATE = 192_000
/** At a constant quality, most pictures stay well below their cap. */
const USUAL_SHARE_OF_CAP = 0.6
const COPIED_SOUND_SHARE = 0.2

export interface Wishes {
  quality: DownloadQuality
  capabilities: Capabilities
  audioLanguage: string | null
}

export interface ExaminedFile {
  id: string
  /** Changes with the file's bytes. */
  stamp: string
  size: number
  probe: Probe
  video: VideoStream
}

/** It is stored with its bundle. */
export type PlannedPart = {
  fileId: string
  stamp: string
  audioIndex: number | null
  /** Null when the file is sent as it is. */
  conversion: { rung: Pick<Rung, keyof Rung>; shrinks: boolean } | null
}

export interface Plan {
  parts: PlannedPart[]
  height: number
  size: number
  /** The bytes that have to be made. */
  cacheSize: number
}

/** The plan of whichever version gives the best picture for the least work. */
export function bestPlan(versions: ExaminedFile[][], wishes: Wishes): Plan {
  const byHeight = (one: Plan, other: Plan): number => other.height - one.height
  const byWork = (one: Plan, other: Plan): number => Number(isUnconverted(other)) - Number(isUnconverted(one))
  const [first, second] = wishes.quality === 'ORIGINAL' ? [byWork, byHeight] : [byHeight, byWork]
  return versions
    .map((files) => joined(files.map((file) => planFile(file, wishes))))
    .reduce((best, plan) => ((first(plan, best) || second(plan, best)) < 0 ? plan : best))
}

export function joined(plans: Plan[]): Plan {
  return {
    parts: plans.flatMap((plan) => plan.parts),
    height: Math.max(...plans.map((plan) => plan.height)),
    size: plans.reduce((total, plan) => total + plan.size, 0),
    cacheSize: plans.reduce((total, plan) => total + plan.cacheSize, 0),
  }
}

export function isUnconverted({ parts }: Plan): boolean {
  return parts.every((part) => part.conversion === null)
}

export function labelOf({ height }: Plan): string {
  return `${height}p`
}

function planFile(file: ExaminedFile, { quality, capabilities, audioLanguage }: Wishes): Plan {
  const { id: fileId, stamp, probe, video } = file
  const cap = HEIGHTS[quality]
  const maxHeight = quality === 'ORIGINAL' ? null : cap
  const { method, audioIndex } = decide(probe, capabilities, { audioLanguage, maxHeight })
  const part = { fileId, stamp, audioIndex }
  if (method === 'DIRECT') {
    return { parts: [{ ...part, conversion: null }], height: nominalHeight(video), size: file.size, cacheSize: 0 }
  }
  const rung = ladderFor(video, cap)[0]?.rung ?? RUNGS['360p']
  const shrinks = exceeds(video, cap)
  const size = videoFits(probe, video) && !shrinks ? file.size : encodedSize(file, rung)
  const height = Math.min(cap, nominalHeight(video))
  return { parts: [{ ...part, conversion: { rung, shrinks } }], height, size, cacheSize: size }
}

function encodedSize({ size, probe, video }: ExaminedFile, rung: Rung): number {
  if (probe.duration === null) return size
  const picture = pictureFor(video, rung)
  const shrinkage = (picture.width / video.displayWidth) ** 1.5
  // H.264 needs about twice the bits of the newer codecs.
  const likeOriginal = size * shrinkage * (['hevc', 'vp9', 'av1'].includes(video.codec) ? 2 : 1)
  const usual = (picture.maxBitRate * USUAL_SHARE_OF_CAP * probe.duration) / 8
  const encodedSound = probe.audio.length > 0 ? (SOUND_BIT_RATE * probe.duration) / 8 : 0
  // Sound that is copied is only a small share of the file, however light that is.
  const isCopied = probe.audio.every(({ codec, channels }) => codec === 'aac' && channels <= 2)
  const sound = isCopied ? Math.min(encodedSound, size * COPIED_SOUND_SHARE) : encodedSound
  return Math.round(Math.min(likeOriginal, usual) + sound)
}
