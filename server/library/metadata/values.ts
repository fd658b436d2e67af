// Turns what outsiders wrote into facts. Each function gives undefined for a placeholder or for nonsense.
import { z } from 'zod'
import type { Credit, ExternalIds, Facts } from '../works/facts.ts'

const LONGEST_LINE = 500
const LONGEST_TEXT = 20_000
const MOST_GENRES = 50
const MOST_CREDITS = 200
const PLACEHOLDER = /^(?:n\/a|null|undefined|-1|-+)$/i
const CONTROL = /[^\P{Cc}\n\t]/gu
const isoDate = z.iso.date()

export function paragraphs(text: string | null | undefined): string | undefined {
  if (!text) return undefined
  const lines = text.replace(/\r\n?/g, '\n').replace(CONTROL, '').split('\n')
  const tidy = lines.map((one) => one.replace(/\s+/g, ' ').trim()).join('\n')
  const whole = tidy.replace(/\n{3,}/g, '\n\n').trim()
  return whole === '' || PLACEHOLDER.test(whole) ? undefined : whole.normalize('NFC').slice(0, LONGEST_TEXT)
}

export function line(text: string | null | undefined): string | undefined {
  return paragraphs(text)?.replace(/\n+/g, ' ').slice(0, LONGEST_LINE)
}

export function wholeNumber(text: string | undefined): number | undefined {
  return /^\d{1,6}$/.test(text?.trim() ?? '') ? Number(text) : undefined
}

/** Media centres write year 1, 1601 or the eve of 1970 for a date that they do not know. */
export function yearIn(text: string | null | undefined): number | undefined {
  if (text?.trim().startsWith('1969-12-31')) return undefined
  const year = Number(/(?<!\d)(\d{4})(?:\d{4})?(?!\d)/.exec(text ?? '')?.[1])
  return year >= 1870 && year <= 2200 ? year : undefined
}

/** Only with the year first, since 01/02/2024 could be either of two days. */
export function dateIn(text: string | null | undefined): string | undefined {
  const [, year, month = '', day = ''] =
    /^(\d{4})[-/.]?(\d\d|\d(?=\D))[-/.]?(\d\d?)(?!\d)/.exec(text?.trim() ?? '') ?? []
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
  return yearIn(date) !== undefined && isoDate.safeParse(date).success ? date : undefined
}

export function ratingOf(value: number | null | undefined, outOf: number = 10): number | undefined {
  return value && value > 0 && value <= outOf ? Math.round((value / outOf) * 100) / 10 : undefined
}

export function genresOf(names: (string | undefined)[]): string[] | undefined {
  const genres = [...new Set(names.map(line))].filter((name) => name !== undefined)
  return genres.length > 0 ? genres.slice(0, MOST_GENRES) : undefined
}

export function creditsOf(people: Credit[]): Credit[] | undefined {
  const credits = new Map<string, Credit>()
  for (const person of people) {
    const [name, character] = [line(person.name), line(person.character)]
    const key = `${person.role} ${name}`
    if (name && !credits.has(key)) credits.set(key, { name, role: person.role, ...(character && { character }) })
  }
  return credits.size > 0 ? [...credits.values()].slice(0, MOST_CREDITS) : undefined
}

export function isIdAt(provider: keyof ExternalIds, id: string): boolean {
  return provider === 'imdb' ? /^tt(?!0+$)\d{5,10}$/.test(id) : /^[1-9]\d{0,9}$/.test(id)
}

/** A field that is left out is left to weaker origins, which one that is undefined would not be. */
export function known(facts: Facts): Facts {
  return Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined))
}

/** One file's facts from those of the episodes in it. */
export function joinEpisodes(episodes: Facts[]): Facts {
  const [first = {}] = episodes
  if (episodes.length < 2) return first
  const distinct = (field: 'title' | 'overview' | 'originalTitle'): string[] => [
    ...new Set(episodes.flatMap((episode) => episode[field] ?? [])),
  ]
  return known({
    ...first,
    title: line(distinct('title').join(' / ')),
    originalTitle: line(distinct('originalTitle').join(' / ')),
    overview: paragraphs(distinct('overview').join('\n\n')),
    credits: creditsOf(episodes.flatMap((episode) => episode.credits ?? [])),
  })
}
