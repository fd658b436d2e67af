import type { PartFragment, WatchedWorkQuery } from '../api/generated/graphql.ts'
import { joinFacts } from '../format/units.ts'
import { episodeCode, topAncestor } from '../format/works.ts'

export type WatchedWork = NonNullable<WatchedWorkQuery['work']>

export interface Heading {
  title: string
  detail: string
}

export function headingOf(work: WatchedWork, file: PartFragment | undefined): Heading {
  const part = file?.part ? `Part ${file.part}` : undefined
  const ancestor = topAncestor(work)
  if (ancestor) return { title: ancestor.title, detail: joinFacts(episodeCode(work), work.title, part) }
  return { title: work.title, detail: joinFacts(work.year, file?.label, part) }
}

/** The part of the same version that comes before `file`. */
export function partBefore(file: PartFragment, files: PartFragment[]): PartFragment | undefined {
  const { part, label, converted, source } = file
  if (part === null) return undefined
  const version = files.filter(
    (one) => one.label === label && one.converted === converted && one.source.id === source.id,
  )
  return version.find((one) => one.part === part - 1)
}
