// Some of the library's works, described so that the database reaches them without reading the others.
import type { Database } from '../../db/database.ts'
import { unindexed } from '../../db/unindexed.ts'
import { groupBy, inBatches } from '../batches.ts'
import type { Library } from '../memory.ts'
import type { Condition } from './filters.ts'
import type { Reach } from './reach.ts'

/** The driver blocks, so a long list of ids is asked about in several queries. */
export const IDS_AT_ONCE = 400

export interface WorkSet {
  db: Database
  /** Each is asked for on its own and leads to an index. No work is in two. */
  parts: Condition[]
  /** What each work of the parts must meet. */
  where: Condition
  /** Left out when nothing about the set is to be remembered. */
  library?: Library
  /** When `where` looks at progress, the library's revision of it. */
  history?: string
  /** Given when the set is all of a reach, which tallies and indexes answer for without a look at any work. */
  whole?: Reach
  /** A quicker way than to count each part. */
  count?: () => Promise<number>
}

/** An index has the works of one kind in every order. Those of several it could only give by sorting them all. */
export function partsOf({ cohorts, granted }: Reach): Condition[] {
  const kinds = [...groupBy(cohorts, ({ kind }) => kind)].map(([kind, ofKind]) => ({
    kind,
    present: true,
    cohortId: { in: ofKind.map(({ id }) => id) },
  }))
  return [...kinds, ...byId(granted.map(({ id }) => id))]
}

export function byId(ids: string[]): Condition[] {
  return inBatches(ids, IDS_AT_ONCE).map((batch) => ({ id: { in: batch } }))
}

export function hasCondition({ where }: Pick<WorkSet, 'where'>): boolean {
  return Object.keys(where).length > 0
}

export function inPart(set: WorkSet, ...part: Condition[]): Condition {
  return { AND: hasCondition(set) ? [...part, unindexed(set.where)] : part }
}

export function remembered<Answer>(set: WorkSet, question: unknown[], find: () => Promise<Answer>): Promise<Answer> {
  return set.library?.remember([question, set.parts, set.where, set.history], find) ?? find()
}

export function countOf(set: WorkSet): Promise<number> {
  if (set.count) return set.count()
  return remembered(set, ['count'], async () => {
    let sum = 0
    for (const part of set.parts) sum += await set.db.read.work.count({ where: inPart(set, part) })
    return sum
  })
}

export function holdsAny(set: WorkSet): Promise<boolean> {
  return remembered(set, ['any'], async () => {
    for (const part of set.parts) {
      if (await set.db.read.work.findFirst({ where: inPart(set, part), select: { id: true } })) return true
    }
    return false
  })
}

/** A part with no match would be read to its end for every page. */
export async function withoutEmptyParts(set: WorkSet): Promise<WorkSet> {
  const parts: Condition[] = []
  for (const part of set.parts) {
    if (await holdsAny({ ...set, parts: [part] })) parts.push(part)
  }
  return { ...set, parts }
}
