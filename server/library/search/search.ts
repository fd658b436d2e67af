import type { Database } from '../../db/database.ts'
import type { Prisma } from '../../db/models.ts'
import { countInIndex, queryIndex, type SearchHit } from '../../db/search-index.ts'
import { VelourError } from '../../errors.ts'
import type { Library } from '../memory.ts'
import { sortKey, withSortableNumbers } from '../text.ts'
import type { Candidate } from '../works/reach.ts'
import { GAP, piecesOf, spaced, wordsOf } from './index-text.ts'
import { aroundEachSlip, mayHoldTypo, nearlyContains } from './typos.ts'

const LONGEST_QUERY = 200
const MOST_RANKED = 3000
const MOST_NEAR_MISSES = 10_000

/** The works that match by title or person, whoever may see them. */
export type Search = { hits: Candidate[]; condition?: undefined; titleStart?: undefined } | BroadSearch

/** So many match that reading works in order soon fills a page. */
export interface BroadSearch {
  hits?: undefined
  condition: Prisma.WorkWhereInput
  /** The best matches are those whose sort key has this start. */
  titleStart: string
  countByCohort?: () => Promise<Record<number, number>>
}

export async function searchAsTyped(library: Library, query: string): Promise<Search> {
  if (query.length > LONGEST_QUERY) {
    throw new VelourError('BAD_INPUT', `A search may be ${LONGEST_QUERY} characters long at most.`)
  }
  const pieces = piecesOf(query)
  if (pieces.length === 0) return { condition: { title: { equals: query } }, titleStart: '' }

  const conditions = pieces.map((piece) => [[piece]])
  const hits = await library.remember(['search', query], async () => {
    const found = await queryIndex(library.db, conditions, MOST_RANKED + 1)
    return found.length <= MOST_RANKED ? rank(found, query, pieces) : null
  })
  if (hits !== null) return { hits }
  return {
    condition: { search: { AND: pieces.map(holding) } },
    titleStart: sortKey(query),
    countByCohort: () => library.remember(['matches', pieces], () => countInIndex(library.db, conditions)),
  }
}

function holding(contains: string): Prisma.SearchEntryWhereInput {
  return { OR: [{ titles: { contains } }, { people: { contains } }] }
}

export function mayBeMistyped(query: string): boolean {
  return piecesOf(query).some(mayHoldTypo)
}

export function searchNearly(library: Library, query: string): Promise<Search> {
  const pieces = piecesOf(query)
  return library.remember(['near misses', query], async () => {
    const hits = rank(await nearMisses(library.db, pieces), query, pieces)
    return { hits: hits.slice(0, MOST_RANKED) }
  })
}

async function nearMisses(db: Database, pieces: string[]): Promise<SearchHit[]> {
  const conditions = pieces.map((piece) => (mayHoldTypo(piece) ? [[piece], ...aroundEachSlip(piece)] : [[piece]]))
  const candidates = await queryIndex(db, conditions, MOST_NEAR_MISSES)
  return candidates.filter(({ titles, people }) => {
    const text = titles + people
    return pieces.every((piece) => text.includes(piece) || (mayHoldTypo(piece) && nearlyContains(text, piece)))
  })
}

/** The best first, and equals by their titles. */
function rank(hits: SearchHit[], query: string, pieces: string[]): Candidate[] {
  const whole = spaced(wordsOf(query))
  const start = whole.trimEnd()
  const wordStarts = pieces.map((piece) => GAP + piece.trimStart())
  const bestFirst: ((titles: string) => boolean)[] = [
    (titles) => titles === whole || (titles.includes('\n') && titles.split('\n').includes(whole)),
    (titles) => titles.startsWith(start),
    (titles) => wordStarts.every((wordStart) => titles.includes(wordStart)),
    (titles) => pieces.every((piece) => titles.includes(piece)),
    (titles) => pieces.every((piece) => titles.includes(piece) || nearlyContains(titles, piece)),
    () => true,
  ]
  return hits
    .map((hit) => ({
      hit,
      grade: bestFirst.findIndex((fits) => fits(hit.titles)),
      key: withSortableNumbers(hit.titles),
    }))
    .sort((one, other) => one.grade - other.grade || (one.key < other.key ? -1 : Number(one.key !== other.key)))
    .map(({ hit }) => ({ id: hit.workId, cohortId: hit.cohortId }))
}
