// Reads whole cohorts in order from the indexes alone, so that passing over a work costs next to nothing.
import { type Cohort, inCohorts } from './cohorts.ts'
import type { Database } from './database.ts'
import { Prisma } from './models.ts'
import { storable } from './storable.ts'

/** A work's place in an order. A time is in ISO 8601. */
export type Key = [value: string | number, id: string]

export type SortColumn = 'sortKey' | 'position' | 'datePosition' | 'addedAt' | 'sortYear' | 'rating'

export interface KeyRequest {
  cohorts: Cohort[]
  /** Works of other cohorts, to be merged in. */
  ids: string[]
  column: SortColumn
  direction: 'asc' | 'desc'
  after: Key | null
  skip: number
  take: number
}

export async function readCohortKeys(db: Database, request: KeyRequest): Promise<Key[]> {
  const { column, direction, skip, take } = request
  const value = Prisma.raw(`"${column}"`)
  const selects = partsOf(db, request).map(
    (part) => Prisma.sql`SELECT ${value} AS "value", "id" FROM "Work" WHERE ${part} ${afterCursor(value, request)}`,
  )
  if (selects.length === 0) return []
  const rows = await db.read.$queryRaw<{ value: string | number | bigint | Date; id: string }[]>`
    ${Prisma.join(selects, ' UNION ALL ')}
    ORDER BY "value" ${Prisma.raw(direction)}, "id" ${Prisma.raw(direction)} LIMIT ${take} OFFSET ${skip}`
  return rows.map(({ value: found, id }) => {
    if (found instanceof Date) return [found.toISOString(), id]
    return [typeof found === 'bigint' ? Number(found) : found, id]
  })
}

/** An index has one kind in order, and the database merges the kinds. */
function partsOf(db: Database, { cohorts, ids }: KeyRequest): Prisma.Sql[] {
  const parts = [...new Set(cohorts.map(({ kind }) => kind))].map((kind) => {
    const ofKind = cohorts.filter((cohort) => cohort.kind === kind)
    return Prisma.sql`"kind" = ${kind} AND "present" = true AND ${inCohorts(ofKind)}`
  })
  if (ids.length === 0) return parts
  // There may be more ids than a statement has parameters.
  if (db.kind === 'postgresql') return [...parts, Prisma.sql`"id" = ANY (${ids})`]
  return [...parts, Prisma.sql`"id" IN (SELECT "atom" FROM json_each(${JSON.stringify(ids)}))`]
}

function afterCursor(value: Prisma.Sql, { column, direction, after }: KeyRequest): Prisma.Sql {
  if (after === null) return Prisma.empty
  const reached = storable([column === 'addedAt' ? new Date(after[0]) : after[0], after[1]])
  return Prisma.sql`AND (${value}, "id") ${Prisma.raw(direction === 'asc' ? '>' : '<')} (${Prisma.join(reached)})`
}
