// The names of renditions. They stand in grants and URLs, and a name is enough to make the plan again.
import { RUNGS } from '../media/hls/picture.ts'
import { copiedAudio, copiedVideo, encodedAudio, encodedVideo, type Plan, type Treatment } from '../media/hls/plan.ts'
import type { Span } from '../media/hls/timeline.ts'
import type { Probe } from '../media/probe.ts'
import type { Decision } from './decide.ts'

export const COPIED_VIDEO = 'video-original'

/** What the renditions of one stream have in common. */
export interface Setting extends Treatment {
  span: Span
  /** Null unless the copied video is among them. */
  keyframes: number[] | null
}

/** The video to start on comes first. */
export function renditionNames({ method, rungs, tracks }: Decision): string[] {
  if (method === 'DIRECT') return []
  return [
    ...(method === 'REMUX' ? [COPIED_VIDEO] : []),
    ...rungs.map(({ name }) => `video-${name}`),
    ...tracks.map(({ stream, form }) => `audio-${stream.index}-${form}`),
  ]
}

export function planNamed(name: string, probe: Probe, { span, ...setting }: Setting): Plan | null {
  const { video } = probe
  if (video !== null && name === COPIED_VIDEO) return copiedVideo(probe, video, span, setting.keyframes ?? [])
  for (const [quality, rung] of Object.entries(RUNGS)) {
    if (video !== null && name === `video-${quality}`) return encodedVideo(probe, video, span, { rung, ...setting })
  }
  for (const track of probe.audio) {
    if (name === `audio-${track.index}-original`) return copiedAudio(probe, track, span)
    if (name === `audio-${track.index}-stereo`) return encodedAudio(probe, track, span, 2)
    if (name === `audio-${track.index}-surround`) return encodedAudio(probe, track, span, 6)
  }
  return null
}
