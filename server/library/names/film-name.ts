import { findEdition } from './editions.ts'
import type { Name } from './name.ts'
import { findPart } from './parts.ts'
import { findTitleEnd, tidyTitle } from './title.ts'
import { versionLabelOf, withEdition } from './versions.ts'
import { findYear, type YearMark } from './years.ts'

/** One name, read as a film's. */
export interface FilmName {
  title: string
  year: YearMark | null
  edition: string | null
  versionLabel: string | null
  part: number | null
}

const POSITION_IN_LIST = /^(?:0\d(?: -|\.)?|\d{1,2}\.) (?=\p{L})/u

/** `knownTitleEnd` is for a name whose title is known from its folder. */
export function readFilmName(name: Name, knownTitleEnd?: number): FilmName {
  const { text } = name
  const year = findYear(name, knownTitleEnd)
  const found = findPart(text, year?.start ?? text.length)
  const insideTitle = found !== null && found.start < (knownTitleEnd ?? 0)
  const part = insideTitle ? null : found
  const limit = Math.min(year?.start ?? text.length, part?.start ?? text.length)
  const end = knownTitleEnd ?? findTitleEnd(name, 0, limit, year)
  // Empty brackets take the year's place, so that positions still hold.
  const withoutYear = year ? `${text.slice(0, year.end - 4)}(  )${text.slice(year.end)}` : text
  return {
    title: dropOtherTitle(tidyTitle(name, end), name, year).replace(POSITION_IN_LIST, ''),
    year,
    edition: name.edition ?? findEdition(name.tokens.filter((token) => token.start >= end)),
    versionLabel: withEdition(versionLabelOf(withoutYear, end, part), name.edition),
    part: part?.part ?? null,
  }
}

/** A release may give the title in a second language: "Le Port (The Harbour) DVDRip". */
function dropOtherTitle(title: string, name: Name, year: YearMark | null): string {
  if (!name.tagged || year?.bracketed) return title
  return title.replace(/(?<=\S) \([^()]+ [^()]+\)$/, '').replace(/(?<=\S) a\.?k\.?a\.? .+$/i, '')
}
