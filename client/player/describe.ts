import type { NeighbourFragment, PartFragment, WatchedWorkQuery } from '../api/generated/graphql.ts'
import { joinFacts } from '../format/units.ts'
import { episodeCode, topAncestor } from '../format/works.ts'

export type WatchedWork = NonNullable<WatchedWorkQuery['work']>

export interface Heading {
  title: string
  detail: string
}

export function headingOf(work: NeighbourFragment, file?: PartFragment): Heading {
  const part = file?.part ? `Part ${file.part}` : undefined
  const ancestor = topAncestor(work)
  if (ancestor) return { title: ancestor.title, detail: joinFacts(episodeCode(work), work.title, part) }
  return { title: work.title, detail: joinFacts(work.year, file?.label, part) }
}

/** Such as "4:07" or "1:04:07". */
export function formatTime(seconds: number): string {
  const whole = Math.max(0, Math.floor(seconds))
  const hours = Math.floor(whole / 3600)
  const minutes = Math.floor(whole / 60) % 60
  const pad = (value: number): string => String(value).padStart(2, '0')
  return hours > 0 ? `${hours}:${pad(minutes)}:${pad(whole % 60)}` : `${minutes}:${pad(whole % 60)}`
}
