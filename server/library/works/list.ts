import type { Viewer } from '../../accounts/viewer.ts'
import type { Work } from '../../db/models.ts'
import type { Page, PageRequest } from '../../db/paging.ts'
import { VelourError } from '../../errors.ts'
import type { Library } from '../memory.ts'
import { startedBy, within, type WorkFilter } from './filters.ts'
import { startedWorks } from './history.ts'
import { type Matches, matchWorks } from './match.ts'
import type { ColumnSort } from './order.ts'
import { pageByColumn, pageByRank, pageByTitleStart, type Ranking } from './pages.ts'
import type { WorkSelection } from './queries.ts'
import type { WorkSet } from './sets.ts'

export type WorkSort = ColumnSort | 'RELEVANCE' | 'LAST_WATCHED'

export interface WorkQuery extends PageRequest {
  filter?: WorkFilter | null
  sort?: WorkSort | null
  skip?: number | null
}

export async function listWorks(
  library: Library,
  viewer: Viewer,
  query: WorkQuery,
  selection?: WorkSelection,
): Promise<Page<Work>> {
  if ((query.skip ?? 0) < 0) throw new VelourError('BAD_INPUT', '`skip` cannot be negative.')
  const filter = query.filter ?? {}
  const matches = await matchWorks(library, viewer, filter)
  const { search, ids } = matches

  const sort = query.sort ?? 'RELEVANCE'
  if (sort === 'YEAR') return pageByColumn(fromItsYears(matches, filter), sort, query, selection)
  if (sort !== 'RELEVANCE' && sort !== 'LAST_WATCHED') return pageByColumn(matches, sort, query, selection)
  if (sort === 'RELEVANCE' && search === null) return pageByColumn(matches, 'TITLE', query, selection)

  if (query.skip) throw new VelourError('BAD_INPUT', '`skip` does not work when sorting by relevance or last watched.')
  if (sort === 'LAST_WATCHED') return pageByRank(matches, await lastWatched(library, viewer, matches), query, selection)
  if (search?.titleStart !== undefined) return pageByTitleStart(matches, search.titleStart, query, selection)
  return pageByRank(matches, { ids: ids ?? [], others: null }, query, selection)
}

/** Lets the index start at the filter's years, and not read all the later ones first. */
function fromItsYears(set: WorkSet, { year }: WorkFilter): WorkSet {
  return year ? { ...set, parts: set.parts.map((part) => ({ ...part, sortYear: within(year) })) } : set
}

async function lastWatched(library: Library, viewer: Viewer, matches: Matches): Promise<Ranking> {
  const among = matches.ids && new Set(matches.ids)
  const started = await startedWorks(library, viewer)
  const listed = started.filter((work) => matches.admits(work) && (among?.has(work.id) ?? true))
  const where = { AND: [matches.where, { NOT: startedBy(viewer) }] }
  const others = { db: library.db, library, parts: matches.parts, where, history: library.history }
  return { ids: listed.map(({ id }) => id), others }
}
