// What a viewer may browse, as whole cohorts. It must come to the same works as `browsableWorks`, without the stills.
import type { Access, Viewer } from '../../accounts/viewer.ts'
import { grantsOf, openSources, suitsAge, usableSources } from '../../accounts/visibility.ts'
import { type Cohort, readCohorts } from '../../db/cohorts.ts'
import type { Prisma } from '../../db/models.ts'
import type { Library } from '../memory.ts'
import type { WorkFilter } from './filters.ts'

/** A work that may be in a list. */
export interface Candidate {
  id: string
  cohortId: number | null
}

export interface Reach {
  cohorts: Cohort[]
  /** The works of other cohorts that grants on single works open. */
  granted: Candidate[]
}

/** The parts of a filter that a cohort meets or fails as a whole. */
export type CohortFilter = Pick<WorkFilter, 'kinds' | 'categories' | 'sourceId'>

export const CANDIDATE = { id: true, cohortId: true } as const
export const WITH_LINEAGE = { ...CANDIDATE, parent: { select: { ...CANDIDATE, parent: { select: CANDIDATE } } } }

const NOTHING: Reach = { cohorts: [], granted: [] }

export async function reachOf(library: Library, { access }: Viewer, filter: CohortFilter): Promise<Reach> {
  // A guest opens one work, and browses nothing.
  if (access.onlyWorkId !== null) return NOTHING
  const isAdmin = access.role === 'ADMIN'
  const open = await idsOfSources(library, openSources(access))
  if (filter.sourceId && !isAdmin && !open.has(filter.sourceId)) return NOTHING

  const all = await library.remember(['cohorts'], () => readCohorts(library.db))
  const suitable = all.filter((cohort) => meets(cohort, filter) && suitsAge(access, cohort.age))
  const cohorts = suitable.filter((cohort) => isInAny(cohort, open))
  const closed = suitable.filter((cohort) => !isInAny(cohort, open))
  return { cohorts, granted: isAdmin || closed.length === 0 ? [] : await grantedAmong(library, access, closed) }
}

export function sizeOf({ cohorts, granted }: Reach): number {
  return cohorts.reduce((sum, { size }) => sum + size, granted.length)
}

export function isWithin({ cohorts, granted }: Reach): (work: Candidate) => boolean {
  const cohortIds = new Set<number | null>(cohorts.map(({ id }) => id))
  const grantedIds = new Set(granted.map(({ id }) => id))
  return ({ id, cohortId }) => cohortIds.has(cohortId) || grantedIds.has(id)
}

function meets(cohort: Cohort, { kinds, categories, sourceId }: CohortFilter): boolean {
  if (kinds && !kinds.includes(cohort.kind)) return false
  if (categories && !categories.includes(cohort.category)) return false
  return !sourceId || cohort.sourceIds.includes(sourceId)
}

function isInAny({ sourceIds }: Cohort, sources: Set<string>): boolean {
  return sourceIds.some((id) => sources.has(id))
}

async function idsOfSources(library: Library, where: Prisma.SourceWhereInput): Promise<Set<string>> {
  const find = (): Promise<{ id: string }[]> => library.db.read.source.findMany({ where, select: { id: true } })
  return new Set((await library.remember(['sources', where], find)).map(({ id }) => id))
}

async function grantedAmong(library: Library, access: Access, closed: Cohort[]): Promise<Candidate[]> {
  const works = await library.remember(['granted', access.userId], () => findGranted(library, access))
  if (works.length === 0) return []
  const usable = await idsOfSources(library, usableSources(access))
  return works.filter(isWithin({ cohorts: closed.filter((cohort) => isInAny(cohort, usable)), granted: [] }))
}

/** Each granted work, with the works below it and those on the way to it. */
async function findGranted({ db }: Library, access: Access): Promise<Candidate[]> {
  const children = { select: { ...CANDIDATE, children: { select: CANDIDATE } } }
  const grants = await db.read.accessGrant.findMany({
    where: { ...grantsOf(access).some, workId: { not: null } },
    select: { work: { select: { ...WITH_LINEAGE, children } } },
  })
  const works = grants.flatMap(({ work }) => {
    if (work === null) return []
    const below = work.children.flatMap((child) => [child, ...child.children])
    return [work, work.parent, work.parent?.parent, ...below]
  })
  return distinct(works)
}

/** In the order in which each first comes. */
export function distinct(works: (Candidate | null | undefined)[]): Candidate[] {
  const cohortIds = new Map(works.flatMap((work) => (work ? [[work.id, work.cohortId] as const] : [])))
  return [...cohortIds].map(([id, cohortId]) => ({ id, cohortId }))
}
