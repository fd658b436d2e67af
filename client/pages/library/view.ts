import type { WorkFilter, WorkKind, WorkSort } from '../../api/generated/graphql.ts'
import { KINDS, PRESET_NAMES, PRESETS, SORTS } from './choices.ts'

/** An empty text lets everything through. */
export const NO_FILTERS = {
  source: '',
  category: '',
  genre: '',
  from: '',
  to: '',
  resolution: '',
  duration: '',
  watched: '',
}

export type Filters = typeof NO_FILTERS
export type Sort = keyof typeof SORTS

const FILTER_NAMES = Object.keys(NO_FILTERS) as (keyof Filters)[]

/** What the library page shows. It is kept in the URL. */
export interface View extends Filters {
  kind: keyof typeof KINDS
  /** Empty until the viewer chooses one. */
  sort: Sort | ''
  search: string
}

export interface Listing {
  filter: WorkFilter
  sort: WorkSort
}

function keyIn<Table extends object>(table: Table, key: string | null): keyof Table | '' {
  return key !== null && Object.hasOwn(table, key) ? (key as keyof Table) : ''
}

function yearIn(text: string | null): string {
  return text !== null && /^\d{1,4}$/.test(text) ? text : ''
}

export function readView(parameters: URLSearchParams): View {
  return {
    kind: keyIn(KINDS, parameters.get('kind')) || 'all',
    sort: keyIn(SORTS, parameters.get('sort')),
    search: parameters.get('q') ?? '',
    source: parameters.get('source') ?? '',
    category: keyIn(PRESETS.category, parameters.get('category')),
    genre: parameters.get('genre') ?? '',
    from: yearIn(parameters.get('from')),
    to: yearIn(parameters.get('to')),
    resolution: keyIn(PRESETS.resolution, parameters.get('resolution')),
    duration: keyIn(PRESETS.duration, parameters.get('duration')),
    watched: keyIn(PRESETS.watched, parameters.get('watched')),
  }
}

/** The query string, without what is the default anyway. */
export function writeView(view: View): string {
  const parameters = new URLSearchParams()
  if (view.kind !== 'all') parameters.set('kind', view.kind)
  for (const name of FILTER_NAMES) {
    if (view[name] !== '') parameters.set(name, view[name])
  }
  if (view.sort !== '') parameters.set('sort', view.sort)
  if (view.search !== '') parameters.set('q', view.search)
  const text = parameters.toString()
  return text && `?${text}`
}

export function isFiltered(view: View): boolean {
  return FILTER_NAMES.some((name) => view[name] !== '')
}

export function sortOf({ sort, search }: View): Sort {
  if (sort !== '' && sort !== 'relevance') return sort
  return search.trim() === '' ? 'title' : 'relevance'
}

/** The first and last year, in whichever order they were typed. */
export function yearsOf({ from, to }: Filters): { min?: number; max?: number } {
  const min = from === '' ? undefined : Number(from)
  const max = to === '' ? undefined : Number(to)
  return min !== undefined && max !== undefined && min > max ? { min: max, max: min } : { min, max }
}

export function listingOf(view: View): Listing {
  const kinds: WorkKind[] = [...KINDS[view.kind].kinds]
  const filter: WorkFilter = { kinds }
  for (const name of PRESET_NAMES) Object.assign(filter, PRESETS[name][view[name]]?.filter)
  if (view.source) filter.sourceId = view.source
  if (view.genre) filter.genres = [view.genre]
  if (view.from || view.to) filter.year = yearsOf(view)

  const search = view.search.trim()
  if (search) filter.search = search
  // Episodes would swamp browsing, but people do search for them by name.
  if (search && kinds.includes('SERIES')) kinds.push('EPISODE')
  return { filter, sort: SORTS[sortOf(view)].sort }
}
