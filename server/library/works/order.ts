// Finds the places of a set's works in the order of a column. Only keys are read, and the works of a page afterwards.
import { z } from 'zod'
import { type Key, readCohortKeys } from '../../db/cohort-keys.ts'
import { TIME_SHAPE } from '../../db/paging.ts'
import { digestOf } from '../memory.ts'
import type { Condition } from './filters.ts'
import { type Reach, sizeOf } from './reach.ts'
import { inPart, remembered, type WorkSet } from './sets.ts'

/** With `ties`, most of a library may share one value. */
export const SORTS = {
  TITLE: { column: 'sortKey', direction: 'asc', shape: z.string(), ties: false },
  POSITION: { column: 'position', direction: 'asc', shape: z.string(), ties: false },
  TAKEN: { column: 'datePosition', direction: 'asc', shape: z.string(), ties: true },
  ADDED: { column: 'addedAt', direction: 'desc', shape: TIME_SHAPE, ties: false },
  YEAR: { column: 'sortYear', direction: 'desc', shape: z.int32(), ties: true },
  RATING: { column: 'rating', direction: 'desc', shape: z.number(), ties: true },
} as const

export type ColumnSort = keyof typeof SORTS

export interface Stretch {
  after: Key | null
  take: number
}

/** In a filtered list, every so many keys are remembered as landmarks. They are surveyed a leg at a time. */
const LANDMARK_EVERY = 100
const LEG = 1000

export function findKeys(set: WorkSet, sort: ColumnSort, stretch: Stretch): Promise<Key[]> {
  return remembered(set, ['keys', sort, stretch], () => readKeys(set, sort, stretch))
}

/** Passes over `skip` works first. */
export function findKeysBeyond(set: WorkSet, sort: ColumnSort, stretch: Stretch, skip: number): Promise<Key[]> {
  const { whole } = set
  if (whole === undefined) return fromLandmark(set, sort, stretch, skip)
  return remembered(set, ['keys', sort, stretch, skip], () => fromNearerEnd(set, whole, sort, { ...stretch, skip }))
}

async function fromNearerEnd(
  { db }: WorkSet,
  reach: Reach,
  sort: ColumnSort,
  { after, skip, take }: Stretch & { skip: number },
): Promise<Key[]> {
  const { column, direction } = SORTS[sort]
  const list = { cohorts: reach.cohorts, ids: reach.granted.map(({ id }) => id), column, after }
  const size = sizeOf(reach)
  if (after !== null || skip <= size / 2) return readCohortKeys(db, { ...list, direction, skip, take })
  if (skip >= size) return []

  const end = Math.min(skip + take, size)
  const backwards = direction === 'asc' ? 'desc' : 'asc'
  return (await readCohortKeys(db, { ...list, direction: backwards, skip: size - end, take: end - skip })).toReversed()
}

async function fromLandmark(set: WorkSet, sort: ColumnSort, stretch: Stretch, skip: number): Promise<Key[]> {
  const rest = skip < 2 * LANDMARK_EVERY ? skip : skip % LANDMARK_EVERY
  const after = rest === skip ? stretch.after : await landmarkAt(set, sort, stretch.after, skip - rest)
  if (after === undefined) return []
  return (await findKeys(set, sort, { after, take: rest + stretch.take })).slice(rest)
}

/** The key of the last of so many works. Undefined when there are fewer. */
async function landmarkAt(set: WorkSet, sort: ColumnSort, start: Key | null, count: number): Promise<Key | undefined> {
  const list = digestOf([set.parts, set.where, set.history, sort])
  let after = start
  for (let left = count; ; left -= LEG) {
    const survey = (): Promise<Key[]> => surveyLeg(set, sort, after)
    const landmarks = await (set.library?.remember(['landmarks', list, after], survey) ?? survey())
    const reached = landmarks[Math.min(left, LEG) / LANDMARK_EVERY - 1]
    if (left <= LEG || reached === undefined) return reached
    after = reached
  }
}

async function surveyLeg(set: WorkSet, sort: ColumnSort, after: Key | null): Promise<Key[]> {
  const keys = await readKeys(set, sort, { after, take: LEG })
  await new Promise(setImmediate)
  return keys.filter((_, index) => (index + 1) % LANDMARK_EVERY === 0)
}

async function readKeys(set: WorkSet, sort: ColumnSort, { after, take }: Stretch): Promise<Key[]> {
  const keys: Key[] = []
  for (const part of set.parts) {
    const most = keys.length + take
    for (const range of rangesAfter(sort, after)) {
      if (keys.length < most) keys.push(...(await readRange(set, sort, [range, part], most - keys.length)))
    }
  }
  const sign = SORTS[sort].direction === 'asc' ? 1 : -1
  return keys.sort((one, other) => sign * (compare(one[0], other[0]) || compare(one[1], other[1]))).slice(0, take)
}

/** In one range, an index starts at the first work with the cursor's value. In two, it starts at the cursor. */
function rangesAfter(sort: ColumnSort, after: Key | null): Condition[] {
  if (after === null) return [{}]
  const { column, direction, ties } = SORTS[sort]
  const [value, id] = after
  const [reached, passed] = direction === 'asc' ? ['gte', 'gt'] : ['lte', 'lt']
  const [laterValue, laterId] = [{ [column]: { [passed]: value } }, { id: { [passed]: id } }]
  if (ties) return [{ [column]: value, ...laterId }, laterValue]
  return [{ [column]: { [reached]: value }, OR: [laterValue, laterId] }]
}

async function readRange(set: WorkSet, sort: ColumnSort, range: Condition[], take: number): Promise<Key[]> {
  const { column, direction } = SORTS[sort]
  const rows = await set.db.read.work.findMany({
    where: inPart(set, ...range),
    orderBy: [{ [column]: direction }, { id: direction }],
    select: { id: true, [column]: true },
    take,
  })
  return (rows as unknown as Record<typeof column | 'id', string | number | Date>[]).map((row) => {
    const value = row[column]
    return [value instanceof Date ? value.toISOString() : value, String(row.id)]
  })
}

/** As the databases do: text goes by code points, whereas JavaScript's `<` goes by UTF-16 units. */
function compare(one: string | number, other: string | number): number {
  if (typeof one === 'number' || typeof other === 'number') return Number(one) - Number(other)
  let at = 0
  while (at < one.length && one[at] === other[at]) at++
  return (one.codePointAt(at) ?? -1) - (other.codePointAt(at) ?? -1)
}
