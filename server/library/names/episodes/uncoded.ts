import type { Name } from '../name.ts'
import { findBareNumber } from './bare.ts'
import { findNumberPair } from './coded.ts'
import { findCompactDouble, splitCompact } from './compact.ts'
import type { EpisodeMark, SeasonMark, Span } from './marks.ts'
import { findPartMark, findWordedMark } from './worded.ts'

export interface EpisodeHints {
  /** The season that a folder gives. */
  season?: number | null
  anime?: boolean
  /** Numbers before this position belong to the series' title. */
  titleEnd?: number
  /** A folder's bare numbers are part of its title. */
  folder?: boolean
}

/** The episode's number in a name that has no mark such as "S01E02". */
export function findUncodedMark(
  name: Name,
  season: SeasonMark | null,
  date: Span | null,
  hints: EpisodeHints,
): EpisodeMark | null {
  const worded = findWordedMark(name.text)
  if (hints.folder) return worded
  const guessed = guessMark(name, season, date, hints)
  // In "Show - 12 - Episode 3 of Doom", and after a date, later numbers are the episode's title.
  const rival = worded ?? date
  if (rival === null) return guessed
  return guessed?.form === 'set-apart' && guessed.end < rival.start ? guessed : worded
}

function guessMark(
  name: Name,
  seasonMark: SeasonMark | null,
  date: Span | null,
  hints: EpisodeHints,
): EpisodeMark | null {
  const season = seasonMark?.season ?? hints.season ?? null
  const pair = findNumberPair(name.text)
  if (pair && (season === null || season === pair.season)) return pair

  const part = findPartMark(name.text)
  const taken = [{ start: 0, end: hints.titleEnd ?? 0 }, part, date].filter((span) => span !== null)
  const bare = seasonMark ? numberNearSeason(name, taken, seasonMark) : findBareNumber(name, taken, season !== null)
  if (!bare) return part ?? findCompactDouble(name.text)
  if (part && bare.form === 'loose' && !name.text.startsWith('0', bare.start)) return part

  const compact = splitCompact(bare)
  if (compact === null) return bare
  if (season !== null) return compact.season === season ? compact : bare
  return bare.form === 'loose' && !hints.anime && isBroadcastRelease(name, bare) ? compact : bare
}

/** Numbers before a season are the title's unless set apart, and "Season 1-3" is a list of seasons. */
function numberNearSeason(name: Name, taken: Span[], season: SeasonMark): EpisodeMark | null {
  const list = /^(?:(?:[-.,]|[ .]?(?:[&+~]|to|and)[ .]?)[1-9]\d?\b)*/i.exec(name.text.slice(season.end))?.[0] ?? ''
  const after = findBareNumber(name, [...taken, { start: 0, end: season.end + list.length }], true)
  if (after) return after
  const before = findBareNumber(name, [...taken, { start: season.start, end: name.text.length }], true)
  return before?.form === 'set-apart' ? before : null
}

/** Releases of broadcasts write 102 for S01E02, where anime means the 102nd episode. */
function isBroadcastRelease(name: Name, mark: EpisodeMark): boolean {
  if (name.fansub) return false
  if (!name.text.includes(' ')) return true
  const subtitled = name.tokens.some((token) => token.word.startsWith('vost'))
  return !subtitled && mark.numbers.length <= 2 && (name.tagged || /^ \p{L}/u.test(name.text.slice(mark.end)))
}
