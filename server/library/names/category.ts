import { looksLikeLesson, readCourse } from './course.ts'
import { readFilm } from './film.ts'
import type { Identity, NameCategory } from './identity.ts'
import type { Name } from './name.ts'
import { namedFolders, type Folder } from './path.ts'
import { readEpisode, toEpisode, type EpisodeReading } from './series.ts'
import { titleKey } from './text.ts'
import { findYear } from './years.ts'

const CAMERA_NAME =
  /^(?:(?:img|vid|mov|mvi|dsc[fn]?|pxl|dji|gopr|g[hx]|cimg|mah|win|rec|p|c)[ -]?\d{4}|\d{8}[ -]\d{4}|(?:screen ?(?:recording|cast)|whatsapp video|signal|zoom)[ -]\d{4})/i

const ANIME_SPECIAL = /^(?:ova|oad|ona|sp|special|ncop|nced)\d*$/

/** Reads a path as the given category's. */
export function readAs(name: Name, folders: Folder[], category: Exclude<NameCategory, 'OTHER'>): Identity {
  if (category === 'MOVIES') return readFilm(name, folders, category)
  if (category === 'COURSES') return readCourse(name, folders)
  const reading = readEpisode(name, folders, category === 'ANIME')
  if (category === 'SHOWS' || category === 'DOCUMENTARY_SERIES') return toEpisode(name, reading, category)
  const film = readFilm(name, folders, category)
  const isEpisode = hasEpisodeMarks(name, reading) || likelyEpisode(name, reading, film, category)
  return isEpisode ? toEpisode(name, reading, category) : film
}

/** Works out the category from the nearest folder named after one, else from the name. Null means a plain video. */
export function readUnsorted(name: Name, folders: Folder[]): Identity | null {
  const hint = hintOf(folders)
  if (hint === 'OTHER') return null
  if (hint === 'COURSES' || hint === 'ANIME' || hint === 'DOCUMENTARY_SERIES') return readAs(name, folders, hint)
  if (hint === 'DOCUMENTARIES') {
    const identity = readAs(name, folders, hint)
    return identity.kind === 'episode' ? { ...identity, category: 'DOCUMENTARY_SERIES' } : identity
  }
  if (CAMERA_NAME.test(name.text)) return null

  const reading = readEpisode(name, folders, false)
  const marked = hasEpisodeMarks(name, reading)
  if (hint === 'MOVIES' && !(marked && (reading.file.season ?? reading.folderSeason) !== null))
    return readFilm(name, folders, hint)
  if (hint === 'SHOWS') return toEpisode(name, reading, hint)
  if (marked) return toEpisode(name, reading, name.fansub && reading.file.season === null ? 'ANIME' : 'SHOWS')
  return readMixed(name, folders, reading)
}

/** In "Anime/Movies" or "Documentaries/TV" the outer folder says more. */
function hintOf(folders: Folder[]): NameCategory | null {
  const [near = null, outer] = folders.flatMap((folder) => folder.hint ?? [])
  const isGeneral = near === 'MOVIES' || near === 'SHOWS'
  return isGeneral && (outer === 'ANIME' || outer === 'DOCUMENTARIES') ? outer : near
}

function readMixed(name: Name, folders: Folder[], reading: EpisodeReading): Identity | null {
  const { date, title } = reading.file
  // Without tags, a name with a date is more likely a home video than a broadcast.
  if (date !== null) return name.tagged && title !== '' ? toEpisode(name, reading, 'SHOWS') : null
  if (isBareEpisode(name, reading)) return toEpisode(name, reading, 'SHOWS')
  const film = readFilm(name, folders, 'MOVIES')
  if (isLesson(name, folders, film)) return readCourse(name, folders)
  const signs = [film.year, film.part, film.edition, ...Object.keys(film.ids)]
  return name.tagged || signs.some((sign) => sign !== null) ? film : null
}

/** "Show (2020)/01 - Pilot", "Show.102.HDTV" or "Show.02.HDTV". */
function isBareEpisode(name: Name, { file, series }: EpisodeReading): boolean {
  const { mark } = file
  if (!mark || findYear(name, mark.end)) return false
  if (mark.form === 'leading' && series?.certain) return looksLikeLesson(name) || /^\d{1,3}$/.test(name.text)
  return mark.form !== 'leading' && name.tagged && (mark.season !== null || name.text.startsWith('0', mark.start))
}

function isLesson(name: Name, folders: Folder[], film: Identity): boolean {
  const folder = namedFolders(folders)[0]
  if (!folder || findYear(name)?.bracketed) return false
  if (looksLikeLesson(name)) return true
  // "10 Hitches" follows "09 Bends", where a folder inside the source gathers them.
  const gathered = folders.length > 1 && titleKey(name.text) !== titleKey(folder.key)
  return gathered && /^\d\d \p{L}/u.test(name.text) && film.year === null && !name.tagged
}

/** Marks that a film's name would not have. "Star Voyage Episode 4 (1977)" and "4x4 (2019)" are films. */
function hasEpisodeMarks(name: Name, { file, folderSeason }: EpisodeReading): boolean {
  const { mark } = file
  if (folderSeason !== null) return true
  const yearFollows = findYear(name, mark?.end ?? 0) !== null
  if (!mark) return file.season !== null && !yearFollows
  if (mark.form === 'coded') return !yearFollows || mark.start > 0 || /^s/i.test(name.text)
  if (file.season !== null && mark.season === null) return true
  if (mark.form === 'worded') return !yearFollows && !name.text.startsWith('#', mark.start)
  const padded = /^\d\d/.test(name.text.slice(mark.start))
  if (name.fansub) return padded || mark.form === 'set-apart'
  return (
    mark.form === 'set-apart' &&
    padded &&
    !yearFollows &&
    /^(?:$|v\d|[ .]?[-[(]|[\])]| \d{3,4}p)/.test(name.text.slice(mark.end))
  )
}

/** Among anime and documentaries, weaker signs are enough. */
function likelyEpisode(name: Name, { file, series }: EpisodeReading, film: Identity, category: NameCategory): boolean {
  if (findYear(name, file.mark?.end ?? 0)) return false
  if (file.date !== null) return true
  if (file.mark && (name.text.startsWith('0', file.mark.start) || looksLikeLesson(name))) return true
  if (category === 'ANIME' && file.mark?.form === 'loose' && /^\d\d/.test(name.text.slice(file.mark.start))) return true
  if (!series) return false
  if (film.part !== null && titleKey(film.title) === titleKey(series.title)) return false
  if (file.mark) return file.mark.start > 0 || /^\d+$/.test(name.text)
  return category === 'ANIME' && film.year === null && name.tokens.some((token) => ANIME_SPECIAL.test(token.word))
}
