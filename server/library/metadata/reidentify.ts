// Lets an NFO or a file's tags place a file whose name does not say what it is.
import path from 'node:path'
import type { Source } from '../../db/models.ts'
import { blankIdentity, type Identity } from '../names/identity.ts'
import { folderOf, pathIn } from '../scan/file-types.ts'
import { identifyIn } from '../scan/placement.ts'
import { matchKey } from '../text.ts'
import type { Facts } from '../works/facts.ts'
import type { NfoEpisode } from './nfo/parse.ts'

const MOST_EPISODES_IN_A_FILE = 50

type NamedSource = Pick<Source, 'location' | 'category'>

function isSettled(source: NamedSource, { extra, category, season, episodes }: Identity): boolean {
  const numbered = season !== null && episodes.length > 0
  return numbered || extra !== null || category === 'COURSES' || source.category === 'OTHER'
}

export function asFilm(source: NamedSource, named: Identity, film: Facts): Identity {
  if (isSettled(source, named) || (named.kind === 'movie' && named.title !== '')) return named
  const category = named.category === 'OTHER' || named.category === 'SHOWS' ? 'MOVIES' : named.category
  return { ...blankIdentity('movie', category), title: film.title ?? named.title, year: film.year ?? named.year }
}

export interface EpisodeClues {
  episodes: NfoEpisode[]
  /** Whether a `tvshow.nfo` shows that the folders above are the series'. */
  inSeriesFolder: boolean
}

export function asEpisode(source: NamedSource, file: string, named: Identity, clues: EpisodeClues): Identity {
  const [first] = clues.episodes
  const episodes = numbersOf(clues.episodes)
  if (first === undefined || episodes.length === 0 || isSettled(source, named)) return named

  // What the folders would say if the file had a proper name, so that it joins the neighbours that have one.
  const proper = pathIn(folderOf(file), `S01E01${path.posix.extname(file)}`)
  const series =
    named.kind === 'episode' ? named : identifyIn({ ...source, category: source.category ?? 'SHOWS' }, proper)
  const { show = series.title } = first
  const trustFolders = series.title !== '' && (clues.inSeriesFolder || matchKey(show) === matchKey(series.title))
  return {
    ...blankIdentity('episode', series.category === 'MOVIES' ? 'SHOWS' : series.category),
    ...(trustFolders ? { title: series.title, year: series.year, ids: series.ids } : { title: show }),
    season: first.season ?? named.season ?? 1,
    episodes,
    episodeTitle: named.episodeTitle,
    versionLabel: named.versionLabel,
    part: named.part,
  }
}

function numbersOf(episodes: NfoEpisode[]): number[] {
  const ofOneSeason = episodes.filter(({ season }) => season === episodes[0]?.season)
  const numbers = ofOneSeason.flatMap(({ number, endNumber = 0 }) => {
    if (number === undefined) return []
    return endNumber > number && endNumber - number < MOST_EPISODES_IN_A_FILE ? [number, endNumber] : [number]
  })
  return [...new Set(numbers)].sort((one, other) => one - other)
}
