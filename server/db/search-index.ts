// On both databases a trigram index picks the candidates, and their text decides whether they match.
import type { Database } from './database.ts'
import { Prisma } from './models.ts'
import { storable } from './storable.ts'

/** One of several ways to match, each a list of pieces that must all occur. A piece has three characters or more. */
export type Alternatives = string[][]

export interface SearchHit {
  workId: string
  cohortId: number | null
  titles: string
  people: string
}

type Row = [workId: string, cohortId: number | null, titles: string, people: string]

/** The oldest entries that meet every condition. */
export async function queryIndex(db: Database, conditions: Alternatives[], limit: number): Promise<SearchHit[]> {
  const hits = Prisma.sql`SELECT entry."id", "workId", "cohortId", entry."titles", entry."people" ${matches(db, conditions)}`
  // One value costs a fraction of what thousands of rows do.
  const query =
    db.kind === 'sqlite'
      ? Prisma.sql`SELECT json_group_array(json_array("workId", "cohortId", "titles", "people")) AS "json"
          FROM (${hits} LIMIT ${limit})`
      : Prisma.sql`SELECT json_agg(json_build_array("workId", "cohortId", "titles", "people") ORDER BY "id")::text AS "json"
          FROM (${hits} ORDER BY entry."id" LIMIT ${limit}) hits`
  const [found] = await db.read.$queryRaw<{ json: string | null }[]>(query)
  const rows = JSON.parse(found?.json ?? '[]') as Row[]
  return rows.map(([workId, cohortId, titles, people]) => ({ workId, cohortId, titles, people }))
}

/** How many entries meet every condition, by the id of their cohort. */
export async function countInIndex(db: Database, conditions: Alternatives[]): Promise<Record<number, number>> {
  const rows = await db.read.$queryRaw<{ cohortId: number | bigint; count: number | bigint }[]>`
    SELECT "cohortId", count(*) AS "count" ${matches(db, conditions)} AND "cohortId" IS NOT NULL GROUP BY "cohortId"`
  return Object.fromEntries(rows.map(({ cohortId, count }) => [Number(cohortId), Number(count)]))
}

/** The FROM and WHERE of a query. */
function matches({ kind }: Database, given: Alternatives[]): Prisma.Sql {
  const conditions = storable(given)
  if (kind === 'postgresql') {
    return Prisma.sql`FROM "SearchEntry" entry JOIN "Work" ON "Work"."id" = "workId" WHERE ${met(conditions, isLike)}`
  }
  return Prisma.sql`FROM "SearchIndex"
    CROSS JOIN "SearchEntry" entry ON entry."id" = "SearchIndex".rowid
    WHERE "SearchIndex" MATCH ${trigramQuery(conditions)} AND ${met(conditions, isIn)}`
}

function met(conditions: Alternatives[], occurs: (piece: string) => Prisma.Sql): Prisma.Sql {
  const allOf = (pieces: string[]): Prisma.Sql => Prisma.join(pieces.map(occurs), ' AND ', '(', ')')
  const anyOf = (alternatives: Alternatives): Prisma.Sql => Prisma.join(alternatives.map(allOf), ' OR ', '(', ')')
  return Prisma.join(conditions.map(anyOf), ' AND ')
}

function isLike(piece: string): Prisma.Sql {
  const pattern = `%${piece.replace(/[\\%_]/g, '\\$&')}%`
  return Prisma.sql`("titles" LIKE ${pattern} OR "people" LIKE ${pattern})`
}

function isIn(piece: string): Prisma.Sql {
  return Prisma.sql`(instr(entry."titles", ${piece}) OR instr(entry."people", ${piece}))`
}

function trigramQuery(conditions: Alternatives[]): string {
  const allOf = (pieces: string[]): string => `(${[...new Set(pieces.flatMap(trigramsOf))].map(quoted).join(' AND ')})`
  return conditions.map((alternatives) => `(${alternatives.map(allOf).join(' OR ')})`).join(' AND ')
}

/** Just enough of them to cover it, since each is another list to read. */
function trigramsOf(piece: string): string[] {
  const characters = Array.from(piece)
  const trigrams = [characters.slice(-3)]
  for (let at = 0; at + 3 < characters.length; at += 3) trigrams.push(characters.slice(at, at + 3))
  return trigrams.map((trigram) => trigram.join(''))
}

function quoted(trigram: string): string {
  return `"${trigram.replaceAll('"', '""')}"`
}
