// Turns a filter into a set of works, by whichever way to them is shortest.
import type { Viewer } from '../../accounts/viewer.ts'
import { WorkKind } from '../../db/models.ts'
import type { Library } from '../memory.ts'
import { type BroadSearch, mayBeMistyped, type Search, searchAsTyped, searchNearly } from '../search/search.ts'
import { childConditions, type Condition, detailConditions, filesInFolder, type WorkFilter } from './filters.ts'
import { startedWorks } from './history.ts'
import { CANDIDATE, type Candidate, distinct, isWithin, type Reach, reachOf, sizeOf } from './reach.ts'
import { byId, countOf, hasCondition, holdsAny, partsOf, withoutEmptyParts, type WorkSet } from './sets.ts'

/** The works of a fuller folder are found by reading each kind in order. */
const MOST_FILES_OF_FOLDER = 2000

export interface Matches extends WorkSet {
  /** Whether a work is within the viewer's reach. It must still meet `where`. */
  admits: (work: Candidate) => boolean
  /** When the set is made of a list of ids: those ids, the best match of a search first. */
  ids: string[] | null
  search: Search | null
}

/** The kinds of which the viewer has a work to browse. */
export async function listKinds(library: Library, viewer: Viewer): Promise<WorkKind[]> {
  const kinds: WorkKind[] = []
  for (const kind of Object.values(WorkKind)) {
    if (sizeOf(await reachOf(library, viewer, { kinds: [kind] })) > 0) kinds.push(kind)
  }
  return kinds
}

/** A typo is forgiven only when nothing in the list matches as typed. */
export async function matchWorks(library: Library, viewer: Viewer, filter: WorkFilter): Promise<Matches> {
  const { parentId, folder, watchState } = filter
  const details = detailConditions(viewer, filter)
  // The children of a work are few, and may be stills, which are in no cohort. So they are checked one by one.
  const reach = parentId ? null : await reachOf(library, viewer, filter)
  const admits = reach ? isWithin(reach) : (): boolean => true
  const conditions = parentId ? [{ parentId }, ...details, ...childConditions(viewer, filter)] : details
  const started = watchState && watchState !== 'UNWATCHED' ? await startedWorks(library, viewer) : undefined
  const inFolder = typeof folder === 'string' ? await worksInFolder(library, viewer, filter, folder) : undefined
  const history = watchState ? library.history : undefined

  async function matching(search: Search | null): Promise<Matches> {
    const ids = idsInAll([search?.hits, started, inFolder], admits)
    const where = allOf(search?.condition ? [search.condition, ...conditions] : conditions)
    const set = { db: library.db, library, where, history, admits, ids, search }
    if (ids !== null) {
      const count = hasCondition(set) ? undefined : (): Promise<number> => Promise.resolve(ids.length)
      return { ...set, parts: byId(ids), count }
    }
    if (reach === null) return { ...set, parts: [{ parentId }] }

    const reached = { ...set, parts: partsOf(reach) }
    if (!hasCondition(reached)) return { ...reached, whole: reach, count: () => Promise.resolve(sizeOf(reach)) }
    const count = search?.condition && conditions.length === 0 ? counter(reached, reach, search) : undefined
    return { ...reached, ...(await withoutEmptyParts(reached)), count }
  }

  const typed = filter.search?.trim()
  if (!typed) return matching(null)
  const exact = await matching(await searchAsTyped(library, typed))
  if (!mayBeMistyped(typed) || (reach !== null && sizeOf(reach) === 0)) return exact
  const isFound = hasCondition(exact) ? await holdsAny(exact) : exact.parts.length > 0
  return isFound ? exact : matching(await searchNearly(library, typed))
}

function allOf(conditions: Condition[]): Condition {
  return conditions.length > 0 ? { AND: conditions } : {}
}

/** The index counts the matches of whole cohorts. */
function counter(set: WorkSet, { cohorts, granted }: Reach, { countByCohort }: BroadSearch): WorkSet['count'] {
  if (countByCohort === undefined) return undefined
  return async () => {
    const counts = await countByCohort()
    const ofGranted = await countOf({ ...set, parts: partsOf({ cohorts: [], granted }) })
    return cohorts.reduce((sum, { id }) => sum + (counts[id] ?? 0), ofGranted)
  }
}

/** In the order of the first list. Null when there is no list. */
function idsInAll(lists: (Candidate[] | undefined)[], admits: Matches['admits']): string[] | null {
  const [first, ...others] = lists.filter((list) => list !== undefined)
  if (first === undefined) return null
  const sets = others.map((list) => new Set(list.map(({ id }) => id)))
  return first.filter((work) => admits(work) && sets.every((set) => set.has(work.id))).map(({ id }) => id)
}

async function worksInFolder(
  { db }: Library,
  viewer: Viewer,
  filter: WorkFilter,
  folder: string,
): Promise<Candidate[] | undefined> {
  const where = filesInFolder(viewer, filter, folder)
  if ((await db.read.mediaFile.count({ where, take: MOST_FILES_OF_FOLDER })) === MOST_FILES_OF_FOLDER) return undefined
  const files = await db.read.mediaFile.findMany({ where, select: { work: { select: CANDIDATE } } })
  return distinct(files.map(({ work }) => work))
}
