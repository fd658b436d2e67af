// The ways in which a list of works is ordered: by an indexed column, or with some works ahead of the rest.
import { z } from 'zod'
import type { Key } from '../../db/cohort-keys.ts'
import type { Work } from '../../db/models.ts'
import { type Page, type PageRequest, readPage } from '../../db/paging.ts'
import { inBatches } from '../batches.ts'
import { type ColumnSort, findKeys, findKeysBeyond, SORTS, type Stretch } from './order.ts'
import { type WorkSelection, worksById } from './queries.ts'
import { countOf, hasCondition, inPart, type WorkSet } from './sets.ts'

const RANKED_AT_ONCE = 250
const LAST_CHARACTER = '\u{10ffff}'

export function pageByColumn(
  set: WorkSet,
  sort: ColumnSort,
  request: PageRequest & { skip?: number | null },
  selection?: WorkSelection,
): Promise<Page<Work>> {
  const find = (stretch: Stretch): Promise<Key[]> => findKeysBeyond(set, sort, stretch, request.skip ?? 0)
  return pageOf(set, { shape: SORTS[sort].shape, find }, request, selection)
}

export interface Ranking {
  /** Each is in one of the set's parts. Those that fail its `where` are passed over. */
  ids: string[]
  /** The works that are not among `ids`, which follow by title. Null when there are none. */
  others: WorkSet | null
}

/** A cursor holds a rank while it is among the ranked works, and a sort key after them. */
export function pageByRank(
  set: WorkSet,
  { ids, others }: Ranking,
  request: PageRequest,
  selection?: WorkSelection,
): Promise<Page<Work>> {
  async function find({ after, take }: Stretch): Promise<Key[]> {
    const [reached] = after ?? [-1]
    const pastRanked = typeof reached === 'string'
    const ranked = pastRanked ? [] : await findRanked(set, ids, reached + 1, take)
    if (ranked.length === take || others === null) return ranked
    const rest = { after: pastRanked ? after : null, take: take - ranked.length }
    return [...ranked, ...(await findKeys(others, 'TITLE', rest))]
  }
  return pageOf(set, { shape: z.union([z.int().min(0), z.string()]), find }, request, selection)
}

async function findRanked(set: WorkSet, ids: string[], firstRank: number, take: number): Promise<Key[]> {
  const ranked = ids.slice(firstRank).map((id, index): Key => [firstRank + index, id])
  if (!hasCondition(set)) return ranked.slice(0, take)
  const found: Key[] = []
  for (const batch of inBatches(ranked, RANKED_AT_ONCE)) {
    const where = inPart(set, { id: { in: batch.map(([, id]) => id) } })
    const matches = new Set((await set.db.read.work.findMany({ where, select: { id: true } })).map(({ id }) => id))
    found.push(...batch.filter(([, id]) => matches.has(id)))
    if (found.length >= take) break
  }
  return found.slice(0, take)
}

/** By title, with those whose sort key begins with `start` ahead of the rest. */
export function pageByTitleStart(
  set: WorkSet,
  start: string,
  request: PageRequest,
  selection?: WorkSelection,
): Promise<Page<Work>> {
  const begins = { sortKey: { gte: start, lt: start + LAST_CHARACTER } }
  const leading = { ...set, parts: set.parts.map((part) => ({ AND: [part, begins] })) }
  const others = { ...set, where: { AND: [{ NOT: begins }, set.where] } }

  async function find({ after, take }: Stretch): Promise<Key[]> {
    if (after !== null && !String(after[0]).startsWith(start)) return findKeys(others, 'TITLE', { after, take })
    const first = await findKeys(leading, 'TITLE', { after, take })
    if (first.length === take) return first
    return [...first, ...(await findKeys(others, 'TITLE', { after: null, take: take - first.length }))]
  }
  return pageOf(set, { shape: z.string(), find }, request, selection)
}

interface Order {
  /** Of the value in a cursor. */
  shape: z.ZodType<Key[0]>
  find(stretch: Stretch): Promise<Key[]>
}

async function pageOf(
  set: WorkSet,
  order: Order,
  request: PageRequest,
  selection?: WorkSelection,
): Promise<Page<Work>> {
  const page = await readPage<Key, Key>(request, {
    keyShape: z.tuple([order.shape, z.string()]),
    keyOf: (key) => key,
    find: (after, take) => order.find({ after, take }),
    count: () => countOf(set),
  })
  const ids = page.edges.map(({ node: [, id] }) => id)
  const works = await worksById(set.db, ids, selection)
  const edges = page.edges.flatMap(({ node: [, id], cursor }) => {
    const node = works.get(id)
    return node ? [{ node, cursor }] : []
  })
  return { ...page, edges }
}
