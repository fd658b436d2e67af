import { nominalHeight } from '../media/hls/ladder.ts'
import type { Probe } from '../media/probe.ts'
import type { Decision } from './decide.ts'

export interface Contender {
  probe: Probe
  decision: Decision
  /** Its source's. */
  priority: number
}

/** Best first: one that need not be encoded, the larger picture for the viewer, the less work, the preferred source. */
export function byPreference(a: Contender, b: Contender): number {
  const [first, second] = [meritsOf(a), meritsOf(b)]
  return second.map((merit, n) => merit - (first[n] ?? 0)).find((difference) => difference !== 0) ?? 0
}

function meritsOf({ probe: { video }, decision: { method, rungs }, priority }: Contender): number[] {
  const height = video === null ? 0 : nominalHeight(video)
  if (method === 'TRANSCODE') return [0, rungs[0]?.height ?? 0, -height, priority]
  return [1, height, Number(method === 'DIRECT'), priority]
}
