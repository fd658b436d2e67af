import type {
  Category,
  EditableFragment,
  PersonRole,
  UpdateWorkInput,
  WorkField,
} from '../../../api/generated/graphql.ts'

export type FieldName = Exclude<keyof UpdateWorkInput, 'id' | 'unlock'>

export const LOCKS: Record<FieldName, WorkField> = {
  title: 'TITLE',
  originalTitle: 'ORIGINAL_TITLE',
  sortTitle: 'SORT_TITLE',
  number: 'NUMBER',
  endNumber: 'END_NUMBER',
  year: 'YEAR',
  releaseDate: 'RELEASE_DATE',
  rating: 'RATING',
  ageRating: 'AGE_RATING',
  tagline: 'TAGLINE',
  overview: 'OVERVIEW',
  genres: 'GENRES',
  studio: 'STUDIO',
  category: 'CATEGORY',
  credits: 'CREDITS',
}

export interface DraftCredit {
  name: string
  role: PersonRole
  character: string
}

type Texts = Record<
  'title' | 'originalTitle' | 'sortTitle' | 'releaseDate' | 'ageRating' | 'tagline' | 'overview' | 'genres' | 'studio',
  string
>
type Numbers = Record<'number' | 'endNumber' | 'year' | 'rating', number | null>

/** A work as the form's controls hold it. */
export type Draft = Texts & Numbers & { category: Category; credits: DraftCredit[] }

export function draftOf(work: EditableFragment): Draft {
  return {
    title: work.title,
    originalTitle: work.originalTitle ?? '',
    sortTitle: work.sortTitle ?? '',
    number: work.number,
    endNumber: work.endNumber,
    year: work.year,
    releaseDate: work.releaseDate ?? '',
    rating: work.rating,
    ageRating: work.ageRating ?? '',
    tagline: work.tagline ?? '',
    overview: work.overview ?? '',
    genres: work.genres.join(', '),
    studio: work.studio ?? '',
    category: work.category,
    credits: work.credits.map(({ name, role, character }) => ({ name, role, character: character ?? '' })),
  }
}

function valueOf(draft: Draft, field: FieldName): unknown {
  if (field === 'genres') return [...new Set(draft.genres.split(',').map((genre) => genre.trim()))].filter(Boolean)
  if (field === 'credits') {
    return draft.credits
      .filter(({ name }) => name.trim() !== '')
      .map(({ name, role, character }) => ({ name: name.trim(), role, character: character.trim() || null }))
  }
  const value = draft[field]
  return typeof value === 'string' ? value.trim() || null : value
}

/** A field that is sent becomes locked, so only changes are, and never one that is being unlocked. */
export function changesOf(before: Draft, after: Draft, unlock: WorkField[]): Omit<UpdateWorkInput, 'id'> {
  const changes: Record<string, unknown> = unlock.length > 0 ? { unlock } : {}
  for (const field of Object.keys(LOCKS) as FieldName[]) {
    const value = valueOf(after, field)
    const changed = JSON.stringify(value) !== JSON.stringify(valueOf(before, field))
    if (changed && !unlock.includes(LOCKS[field])) changes[field] = value
  }
  return changes
}
