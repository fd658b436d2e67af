export type NameCategory = 'MOVIES' | 'SHOWS' | 'DOCUMENTARIES' | 'DOCUMENTARY_SERIES' | 'ANIME' | 'COURSES' | 'OTHER'

export type ExtraKind =
  'TRAILER' | 'BEHIND_THE_SCENES' | 'DELETED_SCENE' | 'INTERVIEW' | 'SCENE' | 'FEATURETTE' | 'SHORT' | 'CLIP' | 'OTHER'

export interface ProviderIds {
  tmdb?: string
  imdb?: string
  tvdb?: string
}

export interface Extra {
  kind: ExtraKind
  title: string
}

/** What a path says about a video, before the file is opened. */
export interface Identity {
  /** For an extra, what its owner is ('episode' meaning the series). */
  kind: 'movie' | 'episode' | 'video'
  /** The one given, else worked out from the folders and the name. */
  category: NameCategory
  /** Of the film, series, course or plain video; for an extra, of its owner. May be empty. */
  title: string
  year: number | null
  /** A year given as the season, or after the episode's number. It differs within a series, so it is not the series'. */
  episodeYear: number | null
  season: number | null
  episodes: number[]
  /** Episode numbers counted from the start of the series, as is usual for anime. */
  absolute: number[]
  /** The day an episode was shown, as YYYY-MM-DD. */
  date: string | null
  episodeTitle: string | null
  /** A course's section. */
  seasonTitle: string | null
  edition: string | null
  /** Tells versions of one work apart, and is the same for all parts of one version. */
  versionLabel: string | null
  part: number | null
  extra: Extra | null
  sample: boolean
  ids: ProviderIds
}

export function blankIdentity(kind: Identity['kind'], category: NameCategory): Identity {
  return {
    kind,
    category,
    title: '',
    year: null,
    episodeYear: null,
    season: null,
    episodes: [],
    absolute: [],
    date: null,
    episodeTitle: null,
    seasonTitle: null,
    edition: null,
    versionLabel: null,
    part: null,
    extra: null,
    sample: false,
    ids: {},
  }
}
