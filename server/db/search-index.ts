import type { Reader } from './database.ts'

/** One of several ways to match, each a list of pieces that must all occur. A piece has three characters or more. */
export type Alternatives = string[][]

export interface SearchHit {
  workId: string
  titles: string
  people: string
}

/** The entries that meet every condition, from the trigram index. */
export function queryIndex(read: Reader, conditions: Alternatives[], limit: number): Promise<SearchHit[]> {
  const allOf = (pieces: string[]): string => `(${pieces.map(quoted).join(' AND ')})`
  const expression = conditions.map((alternatives) => `(${alternatives.map(allOf).join(' OR ')})`).join(' AND ')
  return read.$queryRaw<SearchHit[]>`
    SELECT entry."workId", entry."titles", entry."people"
    FROM "SearchIndex" JOIN "SearchEntry" entry ON entry."id" = "SearchIndex".rowid
    WHERE "SearchIndex" MATCH ${expression}
    LIMIT ${limit}`
}

function quoted(piece: string): string {
  return `"${piece.replaceAll('"', '""')}"`
}
