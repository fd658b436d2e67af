import { requireAdmin, type Viewer } from '../../accounts/viewer.ts'
import { visibleFiles, visibleSources, visibleWorks } from '../../accounts/visibility.ts'
import type { Category, Prisma, WorkKind } from '../../db/models.ts'
import { unindexed } from '../../db/unindexed.ts'
import { VelourError } from '../../errors.ts'
import { fold } from '../text.ts'
import { BRANCH_KINDS, LEAF_KINDS } from './kinds.ts'
import { USABLE_FILE } from './versions.ts'

export type Condition = Prisma.WorkWhereInput

export type WatchState = 'UNWATCHED' | 'IN_PROGRESS' | 'WATCHED'

/** Both ends are included. */
export interface Range {
  min?: number | null
  max?: number | null
}

export interface WorkFilter {
  kinds?: WorkKind[] | null
  categories?: Category[] | null
  parentId?: string | null
  sourceId?: string | null
  folder?: string | null
  search?: string | null
  genres?: string[] | null
  year?: Range | null
  resolution?: Range | null
  duration?: Range | null
  watchState?: WatchState | null
}

const MOST_GENRES = 50

/** Stills belong on the page of their video, and not among the galleries. */
export const NOT_STILLS = { OR: [{ kind: { not: 'GALLERY' } }, { parentId: null }] } satisfies Condition

/** What lists show: works that the viewer may see and that have a file to play. */
export function browsableWorks(viewer: Viewer): Condition {
  return { present: true, ...visibleWorks(viewer) }
}

/** For a query that has a better way to its works. SQLite would take the index on kinds, and read all of each kind. */
export function ofKinds(kinds: WorkKind[]): Condition {
  return unindexed({ kind: { in: kinds } })
}

/** For the children of a work: the viewer's access, and the parts of a filter that other lists leave to cohorts. */
export function childConditions(viewer: Viewer, { kinds, categories, sourceId }: WorkFilter): Condition[] {
  const conditions: Condition[] = kinds ? [ofKinds([...new Set(kinds)])] : []
  if (categories) conditions.push({ category: { in: [...new Set(categories)] } })
  if (sourceId) conditions.push({ sources: { some: { sourceId, source: visibleSources(viewer) } } })
  return [...conditions, browsableWorks(viewer)]
}

/** The parts of a filter that are checked work by work, the cheap ones first. */
export function detailConditions(viewer: Viewer, filter: WorkFilter): Condition[] {
  const { folder, genres, year, resolution, duration, watchState } = filter
  const conditions: Condition[] = year ? [{ year: within(year) }] : []
  if (typeof folder === 'string') conditions.push({ files: { some: unindexed(filesInFolder(viewer, filter, folder)) } })
  if (genres) conditions.push(inAnyGenre(genres))
  if (duration) conditions.push(itOrALeaf(viewer, { duration: within(duration) }))
  if (resolution) {
    const sized = { ...USABLE_FILE, lines: within(resolution) }
    // The first is implied by the second, but turns most works away at a fraction of its cost.
    const files = [sized, { ...sized, ...visibleFiles(viewer) }]
    conditions.push(itOrALeaf(viewer, { AND: files.map((file) => ({ files: { some: unindexed(file) } })) }))
  }
  if (watchState) conditions.push(inWatchState(viewer, watchState))
  return conditions
}

export function within({ min, max }: Range): { gte?: number; lte?: number } {
  return { gte: min ?? undefined, lte: max ?? undefined }
}

/** Folders are part of the server's paths, which members never see. */
export function filesInFolder(viewer: Viewer, { sourceId }: WorkFilter, folder: string): Prisma.MediaFileWhereInput {
  requireAdmin(viewer)
  if (!sourceId) throw new VelourError('BAD_INPUT', 'A `folder` needs a `sourceId`.')
  return { sourceId, folder, ...unindexed({ inDataFolder: false, missing: false }) }
}

function inAnyGenre(genres: string[]): Condition {
  if (genres.length > MOST_GENRES)
    throw new VelourError('BAD_INPUT', `A filter may name ${MOST_GENRES} genres at most.`)
  return { genres: { some: { key: { in: genres.map(fold) } } } }
}

/** A branch counts as whatever one of its episodes, tracks or photos is. */
function itOrALeaf(viewer: Viewer, condition: Condition): Condition {
  const leaf = { AND: [ofKinds(LEAF_KINDS), condition, browsableWorks(viewer)] }
  return {
    OR: [
      { AND: [{ kind: { notIn: BRANCH_KINDS } }, condition] },
      { kind: { in: ['SEASON', 'ALBUM', 'GALLERY'] }, children: { some: leaf } },
      { kind: { in: ['SERIES', 'ARTIST'] }, children: { some: { children: { some: leaf } } } },
    ],
  }
}

export const BEGUN = { OR: [{ completed: true }, { position: { gt: 0 } }] } satisfies Prisma.ProgressWhereInput

export function startedBy(viewer: Viewer): Condition {
  return itOrALeaf(viewer, { progress: { some: { userId: viewer.userId, ...BEGUN } } })
}

export function unfinishedBy(viewer: Viewer): Condition {
  return itOrALeaf(viewer, { progress: { none: { userId: viewer.userId, completed: true } } })
}

function inWatchState(viewer: Viewer, state: WatchState): Condition {
  if (state === 'UNWATCHED') return { NOT: startedBy(viewer) }
  return state === 'WATCHED' ? { NOT: unfinishedBy(viewer) } : { AND: [startedBy(viewer), unfinishedBy(viewer)] }
}
