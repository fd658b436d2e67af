import type { Name } from '../name.ts'
import { readable } from '../text.ts'
import { findTitleEnd, tidyTitle } from '../title.ts'
import { findYear, isYear } from '../years.ts'
import { findAbsolute } from './absolute.ts'
import { findCodedMark } from './coded.ts'
import { findDate } from './dates.ts'
import { readEnding, type Ending } from './ending.ts'
import type { EpisodeMark, SeasonMark, Span } from './marks.ts'
import { findUncodedMark, type EpisodeHints } from './uncoded.ts'
import { findSeasonMark } from './worded.ts'

/** One name, read as an episode's or a season's. */
export interface EpisodeName extends Ending {
  title: string
  year: number | null
  episodeYear: number | null
  season: number | null
  mark: EpisodeMark | null
  absolute: number[]
  date: string | null
}

const PACK_WORDS = /(?: -)? (?:the )?(?:complete(?: series| collection)?|int[eé]grale|mini[ -]?series)$/i

export function readEpisodeName(name: Name, hints: EpisodeHints = {}): EpisodeName {
  const coded = findCodedMark(name.text)
  const seasonMark = seasonBeside(name.text, coded)
  const date = findDate(name.text)
  const mark = coded ?? findUncodedMark(name, seasonMark, date, hints)
  const absolute = mark && findAbsolute(name, mark)
  const spans = [mark, seasonMark, date, absolute].filter((span) => span !== null).sort((a, b) => a.start - b.start)

  const { title, year } = readSeriesTitle(name, spans, date)
  const season = mark?.season ?? seasonMark?.season ?? null
  return {
    title,
    year,
    episodeYear: yearAfterTitle(name, spans, season),
    season,
    mark,
    absolute: absolute?.numbers ?? [],
    date: date?.date ?? null,
    ...readEnding(name, endOfMarks(name.text, spans, mark)),
  }
}

/** Words such as "Season 2" after a coded mark are the episode's title. */
function seasonBeside(text: string, coded: EpisodeMark | null): SeasonMark | null {
  return findSeasonMark(coded ? text.slice(0, coded.start) : text)
}

function readSeriesTitle(name: Name, spans: Span[], date: Span | null): { title: string; year: number | null } {
  const [first, second] = spans
  // A recorder may put the date first: "221208 Show ep34".
  if (first && second && first === date && first.start === 0) {
    return { title: readable(name.text.slice(first.end, second.start)), year: null }
  }
  const limit = first?.start ?? name.text.length
  const found = findYear(name, 0, limit)
  const wordsFollow = found && name.tokens.some((token) => token.start > found.end && token.end <= limit)
  const year = found && (found.bracketed || name.tagged || !wordsFollow) ? found : null
  const title = tidyTitle(name, findTitleEnd(name, 0, year?.start ?? limit, year))
  return { title: title.replace(PACK_WORDS, ''), year: year?.year ?? null }
}

function yearAfterTitle(name: Name, spans: Span[], season: number | null): number | null {
  if (isYear(String(season))) return season
  const found = spans[0] && findYear(name, spans[0].end)
  return found && (found.bracketed || name.tagged) ? found.year : null
}

/** The end of the episode's mark and of any others that follow it with no words between. */
function endOfMarks(text: string, spans: Span[], mark: EpisodeMark | null): number {
  let end = mark?.end ?? spans[0]?.end
  if (end === undefined) return 0
  for (const span of spans) {
    if (span.end > end && !/[\p{L}\p{N}]/u.test(text.slice(end, span.start))) end = span.end
  }
  return end + (/^(?:v\d|[ .]of[ .]\d+|[ .]END)\b/.exec(text.slice(end))?.[0].length ?? 0)
}
