// A cohort is the listed works that share a kind, a category, an age and a set of sources. A library has a few dozen.
// Triggers put each work in its cohort and keep the tallies, so who sees how many works is known without reading any.
import type { Database } from './database.ts'
import { type Category, Prisma, type WorkKind } from './models.ts'

/** An id never comes to mean other traits. */
export interface Cohort {
  id: number
  kind: WorkKind
  category: Category
  /** The highest that a work, its parent or its grandparent asks for. Null when none is rated. */
  age: number | null
  sourceIds: string[]
  size: number
}

type Integer = number | bigint

const UNRATED = '-1'
const COMPARED_SINGLY = 4

/** Those that have works. */
export async function readCohorts({ read }: Database): Promise<Cohort[]> {
  const rows = await read.$queryRaw<{ id: Integer; traits: string; size: Integer }[]>`
    SELECT "id", "traits", CAST(sum("count") AS BIGINT) AS "size"
    FROM "Cohort" JOIN "CohortTally" ON "cohortId" = "id"
    GROUP BY "id" HAVING sum("count") > 0 ORDER BY "id"`
  return rows.map(({ id, traits, size }) => {
    const [kind, category, age, ...sourceIds] = traits.split(' ') as [WorkKind, Category, string, ...string[]]
    return { id: Number(id), kind, category, age: age === UNRATED ? null : Number(age), sourceIds, size: Number(size) }
  })
}

/** How many of their works have each initial: a letter, '' for all that sorts before "a", or '{' for all after "z". */
export async function countInitials({ read }: Database, cohorts: Cohort[]): Promise<Map<string, number>> {
  if (cohorts.length === 0) return new Map()
  const rows = await read.$queryRaw<{ initial: string; count: Integer }[]>`
    SELECT "initial", CAST(sum("count") AS BIGINT) AS "count" FROM "CohortTally" WHERE ${inCohorts(cohorts)}
    GROUP BY "initial"`
  return new Map(rows.map(({ initial, count }) => [initial, Number(count)]))
}

/** There must be at least one. Most works are in the largest few, and to SQLite `=` costs half of what `IN` does. */
export function inCohorts(cohorts: Cohort[]): Prisma.Sql {
  const ids = cohorts.toSorted((one, other) => other.size - one.size).map(({ id }) => id)
  const tests = ids.slice(0, COMPARED_SINGLY).map((id) => `"cohortId" = ${id}`)
  if (ids.length > COMPARED_SINGLY) tests.push(`"cohortId" IN (${ids.slice(COMPARED_SINGLY).join()})`)
  // The partial indexes serve only a query that says the first.
  return Prisma.raw(`"cohortId" IS NOT NULL AND (${tests.join(' OR ')})`)
}
