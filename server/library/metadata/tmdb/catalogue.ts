import type { WorkKind } from '../../../db/models.ts'
import type { TmdbAccess, TmdbClient } from '../../../tmdb/client.ts'
import {
  detailsReply,
  findReply,
  searchReply,
  type Season,
  type SeasonOutline,
  seasonReply,
} from '../../../tmdb/replies.ts'
import type { ExternalIds, Facts } from '../../works/facts.ts'
import { isIdAt, known, paragraphs } from '../values.ts'
import { detailsFacts, summaryFacts } from './facts.ts'
import { bestMatch, type Candidate } from './score.ts'

export type SearchResult = Candidate & Facts

const FILMS = {
  path: 'movie',
  year: 'year',
  found: 'movie_results',
  appended: 'credits,external_ids,release_dates',
} as const
const SERIES = {
  path: 'tv',
  year: 'first_air_date_year',
  found: 'tv_results',
  appended: 'credits,external_ids,content_ratings',
} as const

/** TMDb's films or its series, which it numbers separately. */
export class Catalogue {
  readonly #client: TmdbClient
  readonly #access: TmdbAccess
  readonly #sort: typeof FILMS | typeof SERIES

  constructor(client: TmdbClient, access: TmdbAccess, kind: WorkKind) {
    this.#client = client
    this.#access = access
    this.#sort = kind === 'SERIES' ? SERIES : FILMS
  }

  /** By ids, or else by title and year. */
  async match(wanted: Facts): Promise<Facts | null> {
    const { title, year, ids = {} } = wanted
    const byIds = await this.byIds(ids)
    if (byIds !== null || title === undefined) return byIds

    let match = bestMatch(wanted, await this.search(title, year))
    // The year of a series is a strict filter, which hides one that is a year out.
    if (match === null && year) match = bestMatch(wanted, await this.search(title))
    const facts = match && (await this.details(match.id))
    const isAnother = ids.imdb !== undefined && facts?.ids?.imdb !== undefined && ids.imdb !== facts.ids.imdb
    return isAnother ? null : facts
  }

  async byIds(ids: ExternalIds): Promise<Facts | null> {
    const direct = ids.tmdb && isIdAt('tmdb', ids.tmdb) ? await this.details(ids.tmdb) : null
    if (direct !== null) return direct
    for (const provider of ['imdb', 'tvdb'] as const) {
      const id = ids[provider]?.toLowerCase() ?? ''
      // TMDb looks up TheTVDB's ids for series only.
      if (!isIdAt(provider, id) || (provider === 'tvdb' && this.#sort === FILMS)) continue
      const reply = await this.#client.get(this.#access, `/find/${id}`, findReply, {
        external_source: `${provider}_id`,
      })
      const [found] = reply?.[this.#sort.found] ?? []
      if (found) return this.details(String(found.id))
    }
    return null
  }

  async search(query: string, year?: number | null): Promise<SearchResult[]> {
    const parameters = { query, ...(year ? { [this.#sort.year]: String(year) } : {}) }
    const reply = await this.#client.get(this.#access, `/search/${this.#sort.path}`, searchReply, parameters)
    return (reply?.results ?? []).map((one) => ({ ...summaryFacts(one), id: `${one.id}`, votes: one.vote_count ?? 0 }))
  }

  async details(id: string): Promise<Facts | null> {
    const { language } = this.#access
    const path = `/${this.#sort.path}/${id}`
    const details = await this.#client.get(this.#access, path, detailsReply, {
      append_to_response: this.#sort.appended,
    })
    if (details === null) return null
    const facts = detailsFacts(details, language)
    if (facts.overview || language.startsWith('en')) return facts
    const english = await this.#client.get({ ...this.#access, language: 'en-US' }, path, detailsReply)
    return known({ ...facts, overview: paragraphs(english?.overview) })
  }

  async seasonOutlines(seriesId: string): Promise<SeasonOutline[]> {
    return (await this.#client.get(this.#access, `/tv/${seriesId}`, detailsReply))?.seasons ?? []
  }

  season(seriesId: string, number: number): Promise<Season | null> {
    return this.#client.get(this.#access, `/tv/${seriesId}/season/${number}`, seasonReply)
  }
}
