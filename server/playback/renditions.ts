// The names of renditions. They stand in grants and URLs, and a name is enough to make the plan again.
import { RUNGS } from '../media/hls/picture.ts'
import { copiedAudio, copiedVideo, encodedAudio, encodedVideo, type Plan } from '../media/hls/plan.ts'
import type { Span } from '../media/hls/timeline.ts'
import type { Probe } from '../media/probe.ts'
import type { Decision } from './decide.ts'

export const COPIED_VIDEO = 'video-original'

export function renditionNames({ method, audio }: Decision, probe: Probe): string[] {
  if (method === 'DIRECT') return []
  const names: string[] = []
  if (probe.video !== null) names.push(method === 'REMUX' ? COPIED_VIDEO : 'video-1080p')
  if (audio !== null) names.push(`audio-${audio.index}-${audio.copy ? 'original' : 'stereo'}`)
  return names
}

export function planNamed(name: string, probe: Probe, span: Span, keyframes: number[]): Plan | null {
  const { video } = probe
  if (video !== null && name === COPIED_VIDEO) return copiedVideo(probe, video, span, keyframes)
  for (const [quality, rung] of Object.entries(RUNGS)) {
    if (video !== null && name === `video-${quality}`) return encodedVideo(probe, video, span, rung)
  }
  for (const track of probe.audio) {
    if (name === `audio-${track.index}-original`) return copiedAudio(probe, track, span)
    if (name === `audio-${track.index}-stereo`) return encodedAudio(probe, track, span)
  }
  return null
}
