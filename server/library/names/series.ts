import { readEpisodeName, type EpisodeName } from './episodes/episode-name.ts'
import { blankIdentity, type Identity, type NameCategory } from './identity.ts'
import type { Name } from './name.ts'
import { endOfRepeatedTitle, type Folder } from './path.ts'
import { readSeriesFolders, type SeriesFolder } from './series-folders.ts'
import { abbreviates, isMeaningless, titleKey } from './text.ts'

/** What a path says when read as an episode's. */
export interface EpisodeReading {
  file: EpisodeName
  /** The series' folder, if the file belongs to one. */
  series: SeriesFolder | null
  folderSeason: number | null
}

export function readEpisode(name: Name, folders: Folder[], anime: boolean): EpisodeReading {
  const { series, season, episode } = readSeriesFolders(folders)
  const titleEnd = titleEndIn(name, series)
  const own = readEpisodeName(name, { season, anime, titleEnd })
  const ownIsSure = (own.mark?.form === 'coded' || own.mark?.form === 'worded') && !isMeaningless(name.text)
  const folderIsSure = episode?.mark?.form === 'coded' && episode.mark.numbers.length <= 2
  const useFolder = episode !== null && !ownIsSure && (folderIsSure || (own.mark ?? own.date) === null)
  const file = useFolder ? episode : own
  return { file, series: series && belongsToSeries(name, file, series) ? series : null, folderSeason: season }
}

/** In "Room 104/Room 104 - Pilot" the number is the title's, but in "24/24.mkv" it is all there is. */
function titleEndIn(name: Name, series: SeriesFolder | null): number {
  const end = series && endOfRepeatedTitle(name, series.title)
  return end === null || /^\d+$/.test(name.text) ? 0 : end
}

function belongsToSeries(name: Name, file: EpisodeName, series: SeriesFolder): boolean {
  const hasMarks = (file.mark ?? file.date ?? file.season) !== null
  if (series.certain || file.title === '' || !hasMarks || isMeaningless(name.text)) return true
  if (abbreviates(file.title, series.title) || titleKey(`${file.title} ${file.year}`) === titleKey(series.title))
    return true
  // Inside a download, groups shorten and prefix the title: "grp-shw.s01e02".
  return series.release && (!file.title.includes(' ') || titleKey(file.title).endsWith(titleKey(series.title)))
}

export function toEpisode(name: Name, reading: EpisodeReading, category: NameCategory): Identity {
  const { file, series } = reading
  return {
    ...blankIdentity('episode', category),
    title: series?.title ?? (file.title || titleAfterNumber(file)),
    year: series && !series.release ? series.year : (series?.year ?? file.year),
    episodeYear: file.episodeYear,
    date: file.date,
    episodeTitle: file.episodeTitle,
    edition: name.edition,
    versionLabel: file.versionLabel,
    part: file.part,
    ids: { ...name.ids, ...series?.ids },
    ...numbersOf(name, reading, category),
  }
}

/** With no folder to name the series, "03. Show - Title" and "03 - Show" still do. */
function titleAfterNumber(file: EpisodeName): string {
  const pieces = file.episodeTitle?.split(' - ') ?? []
  return pieces.length > 1 || file.mark?.form === 'leading' ? (pieces[0] ?? '') : ''
}

/** "Show - 07.5" is a special, and must not be taken for a version of episode 7. */
function isBetweenEpisodes(name: Name, { mark }: EpisodeName): boolean {
  return mark?.form === 'set-apart' && /^\.5(?:$| )/.test(name.text.slice(mark.end))
}

function numbersOf(name: Name, reading: EpisodeReading, category: NameCategory): Partial<Identity> {
  const { mark, absolute } = reading.file
  const season = reading.file.season ?? reading.folderSeason
  const episodes = mark?.numbers ?? []
  if (isBetweenEpisodes(name, reading.file)) return { season: 0, episodeTitle: `Episode ${episodes.join()}.5` }
  if (season !== null || mark === null) return { season, episodes, absolute }
  // A short series has "Episode 2" or "Part 2" and one season; anime, and bare numbers, count from the start.
  const spelledOut = mark.form === 'worded' || /\p{L}/u.test(name.text.charAt(mark.start))
  if (spelledOut && category !== 'ANIME' && !name.fansub) return { season: 1, episodes, absolute }
  return { season, episodes, absolute: absolute.length > 0 ? absolute : episodes }
}
