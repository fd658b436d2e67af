import { z } from 'zod'
import type { Viewer } from '../../accounts/viewer.ts'
import { visibleSources, visibleWorks } from '../../accounts/visibility.ts'
import type { Database } from '../../db/database.ts'
import type { Prisma, Work, WorkKind } from '../../db/models.ts'
import { type Page, type PageRequest, readPage } from '../../db/paging.ts'
import { notFound } from '../../errors.ts'
import { fold, withSortableNumbers } from '../text.ts'

/** Relations to load along with each work, to spare later queries. */
export interface WorkSelection {
  include?: Prisma.WorkInclude
}

export interface WorkFilter {
  kinds?: WorkKind[] | null
  parentId?: string | null
  sourceId?: string | null
  search?: string | null
}

const SORTS = {
  TITLE: { column: 'sortKey', direction: 'asc' },
  ADDED: { column: 'addedAt', direction: 'desc' },
  POSITION: { column: 'position', direction: 'asc' },
} as const

export type WorkSort = keyof typeof SORTS

export interface WorkQuery extends PageRequest {
  filter?: WorkFilter | null
  sort?: WorkSort | null
}

export function findWork(db: Database, viewer: Viewer, id: string, selection?: WorkSelection): Promise<Work | null> {
  return db.read.work.findFirst({ ...selection, where: { id, ...visibleWorks(viewer) } })
}

export async function requireWork(db: Database, viewer: Viewer, id: string): Promise<Work> {
  const work = await findWork(db, viewer, id)
  if (work === null) throw notFound('work')
  return work
}

/** What lists show: works that the viewer may see and that have a file to play. */
export function browsableWorks(viewer: Viewer): Prisma.WorkWhereInput {
  return { present: true, ...visibleWorks(viewer) }
}

export function listWorks(
  db: Database,
  viewer: Viewer,
  query: WorkQuery,
  selection?: WorkSelection,
): Promise<Page<Work>> {
  const { column, direction } = SORTS[query.sort ?? 'TITLE']
  const conditions = [browsableWorks(viewer), ...filterConditions(viewer, query.filter ?? {})]
  const [reached, passed] = direction === 'asc' ? ['gte', 'gt'] : ['lte', 'lt']
  const following = ([value, id]: [string, string]): Prisma.WorkWhereInput => ({
    [column]: { [reached]: value },
    OR: [{ [column]: { [passed]: value } }, { id: { [passed]: id } }],
  })
  return readPage(query, {
    keyShape: z.tuple([column === 'addedAt' ? z.iso.datetime() : z.string(), z.string()]),
    keyOf: (work): [string, string] => [column === 'addedAt' ? work.addedAt.toISOString() : work[column], work.id],
    find: (after, take) =>
      db.read.work.findMany({
        ...selection,
        where: { AND: after ? [...conditions, following(after)] : conditions },
        orderBy: [{ [column]: direction }, { id: direction }],
        take,
      }),
    count: () => db.read.work.count({ where: { AND: conditions } }),
  })
}

function filterConditions(viewer: Viewer, { kinds, parentId, sourceId, search }: WorkFilter): Prisma.WorkWhereInput[] {
  const conditions: Prisma.WorkWhereInput[] = []
  if (kinds) conditions.push({ kind: { in: kinds } })
  if (parentId) conditions.push({ parentId })
  if (sourceId) conditions.push({ sources: { some: { sourceId, source: visibleSources(viewer) } } })
  for (const word of fold(search ?? '').split(' ')) {
    if (word !== '') conditions.push({ sortKey: { contains: withSortableNumbers(word) } })
  }
  return conditions
}
