// Finds an episode among a series' seasons at TMDb: by its number, by its count from the start, or by its date.
import type { Episode, Season, SeasonOutline } from '../../../tmdb/replies.ts'
import { matchKey } from '../../text.ts'
import type { Catalogue } from './catalogue.ts'

export interface WantedEpisode {
  season: number | null
  number: number | null
  endNumber: number | null
  /** Whether its number runs on through the seasons. `S01E13` of a season of twelve is not the next season's first. */
  countsFromStart: boolean
  /** YYYY-MM-DD. */
  date: string | null
  title: string
}

type Seasons = Pick<Catalogue, 'season' | 'seasonOutlines'>

const SPECIALS = 0

/** One series at TMDb. Each season is asked for once, and only when it is needed. */
export class EpisodeGuide {
  readonly #catalogue: Seasons
  readonly #seriesId: string
  readonly #seasons = new Map<number, Promise<Season | null>>()
  #outlines: Promise<SeasonOutline[]> | undefined

  constructor(catalogue: Seasons, seriesId: string) {
    this.#catalogue = catalogue
    this.#seriesId = seriesId
  }

  season(number: number): Promise<Season | null> {
    const season = this.#seasons.get(number) ?? this.#catalogue.season(this.#seriesId, number)
    this.#seasons.set(number, season)
    return season
  }

  /** A file may hold several. */
  async find({ season, number, endNumber, countsFromStart, date, title }: WantedEpisode): Promise<Episode[]> {
    if (number === null) return date === null ? [] : this.#airedOn(date, title)
    if (season === null) return []
    const last = endNumber ?? number
    const held = (await this.#episodesOf(season)).filter(({ episode_number: at }) => at >= number && at <= last)
    return held.length > last - number || !countsFromStart ? held : this.#counted(number, last)
  }

  /** Goes by place, since TMDb starts again from 1 in each season of some series and numbers on in others. */
  async #counted(first: number, last: number): Promise<Episode[]> {
    const found: Episode[] = []
    let before = 0
    for (const { season_number: season, episode_count: count } of await this.#regularSeasons()) {
      const through = before + (count ?? 0)
      if (first <= through && last > before) {
        found.push(...(await this.#episodesOf(season)).slice(Math.max(0, first - before - 1), last - before))
      }
      before = through
    }
    return found
  }

  async #airedOn(date: string, title: string): Promise<Episode[]> {
    const seasons = await this.#regularSeasons()
    const begun = seasons.filter(({ air_date: start }) => start && start <= date).map((one) => one.season_number)
    // A season may begin before the one before it has ended.
    for (const season of [...begun.toReversed().slice(0, 2), SPECIALS]) {
      const aired = (await this.#episodesOf(season)).filter((episode) => episode.air_date === date)
      if (aired.length === 1) return aired
      if (aired.length > 1) return aired.filter(({ name }) => matchKey(name ?? '') === matchKey(title))
    }
    return []
  }

  async #episodesOf(season: number): Promise<Episode[]> {
    const episodes = (await this.season(season))?.episodes ?? []
    return episodes.toSorted((one, other) => one.episode_number - other.episode_number)
  }

  async #regularSeasons(): Promise<SeasonOutline[]> {
    this.#outlines ??= this.#catalogue.seasonOutlines(this.#seriesId)
    const regular = (await this.#outlines).filter(({ season_number: season }) => season !== SPECIALS)
    return regular.sort((one, other) => one.season_number - other.season_number)
  }
}
