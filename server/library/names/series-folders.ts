import { readEpisodeName, type EpisodeName } from './episodes/episode-name.ts'
import type { ProviderIds } from './identity.ts'
import { namedFolders, type Folder } from './path.ts'
import { abbreviates, isMeaningless } from './text.ts'
import { DISC_FOLDERS, SPECIALS_FOLDERS } from './vocabulary/folders.ts'
import { isYear } from './years.ts'

export interface SeriesFolder {
  title: string
  year: number | null
  ids: ProviderIds
  /** Plainly a series' own folder: it holds season folders, or carries a year or an id. */
  certain: boolean
  /** Named for one season or one episode, as a download is. */
  release: boolean
}

/** What the folders above a file say about its series. */
export interface SeriesFolders {
  series: SeriesFolder | null
  season: number | null
  /** A folder that is named for the one episode in it. */
  episode: EpisodeName | null
}

export function readSeriesFolders(folders: Folder[]): SeriesFolders {
  const found: SeriesFolders = { series: null, season: null, episode: null }
  const named = namedFolders(folders)
  let holdsSeasons = false
  for (const [index, folder] of named.entries()) {
    if (/^(?:dis[ck]|dvd|cd) ?\d{1,2}$/.test(folder.key) || DISC_FOLDERS.has(folder.key)) continue
    if (isMeaningless(folder.name.text)) continue
    const holdsOneYear = isYear(folder.key) && !holdsSeasons && index < named.length - 1
    if (holdsOneYear) continue
    const read = readEpisodeName(folder.name, { folder: true })
    const season = seasonOfFolder(folder, index < named.length - 1)
    found.season ??= season ?? read.season
    if (read.mark ?? read.date) found.episode ??= read
    if (season !== null || read.title === '') {
      holdsSeasons = true
      continue
    }
    if (found.series && !holdsSeasons && !abbreviates(found.series.title, read.title)) break
    const release = read.season !== null || read.mark !== null || read.date !== null
    const labelled = /\(\d{4}/.test(folder.name.text) || Object.keys(folder.name.ids).length > 0
    found.series = {
      title: read.title,
      year: read.year,
      ids: folder.name.ids,
      certain: holdsSeasons || labelled,
      release,
    }
    if (!release) break
    holdsSeasons = false
  }
  return found
}

/** Season folders that the usual marks miss. A bare number is a season only inside a series: "24" alone is a title. */
function seasonOfFolder(folder: Folder, insideNamedFolder: boolean): number | null {
  if (SPECIALS_FOLDERS.has(folder.key)) return 0
  const [, word, digits] = /^(series |serie |book |volume |livre )?(\d{1,2})$/.exec(folder.key) ?? []
  if (digits === undefined) return null
  if (word !== undefined) return Number(digits)
  return insideNamedFolder && Number(digits) <= 20 ? Number(digits) : null
}
