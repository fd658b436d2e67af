import type { WorkFilter, WorkKind, WorkSort } from '../../api/generated/graphql.ts'

const KINDS = {
  all: ['MOVIE', 'SERIES', 'VIDEO'],
  films: ['MOVIE'],
  shows: ['SERIES'],
  videos: ['VIDEO'],
} satisfies Record<string, WorkKind[]>

/** What the library page shows. It is kept in the URL. */
export interface View {
  kind: keyof typeof KINDS
  sort: 'title' | 'added'
  search: string
}

export interface Listing {
  filter: WorkFilter
  sort: WorkSort
}

export function readView(parameters: URLSearchParams): View {
  const kind = parameters.get('kind') ?? 'all'
  return {
    kind: Object.hasOwn(KINDS, kind) ? (kind as View['kind']) : 'all',
    sort: parameters.get('sort') === 'added' ? 'added' : 'title',
    search: parameters.get('q') ?? '',
  }
}

/** The query string, without what is the default anyway. */
export function writeView(view: View): string {
  const parameters = new URLSearchParams()
  if (view.kind !== 'all') parameters.set('kind', view.kind)
  if (view.sort !== 'title') parameters.set('sort', view.sort)
  if (view.search !== '') parameters.set('q', view.search)
  const text = parameters.toString()
  return text && `?${text}`
}

export function listingOf(view: View): Listing {
  const sort = view.sort === 'added' ? 'ADDED' : 'TITLE'
  const search = view.search.trim()
  const kinds: WorkKind[] = [...KINDS[view.kind]]
  if (search === '') return { filter: { kinds }, sort }

  // Episodes would swamp browsing, but people do search for them by name.
  if (kinds.includes('SERIES')) kinds.push('EPISODE')
  return { filter: { kinds, search }, sort }
}
