import type { PartMark } from './parts.ts'
import { readable } from './text.ts'

/** What a name says from `start` on, without its part, so that all parts of one version agree. */
export function versionLabelOf(text: string, start: number, part: PartMark | null): string | null {
  const rest =
    part && part.start >= start ? `${text.slice(start, part.start)}()${text.slice(part.end)}` : text.slice(start)
  const words = (rest.match(/[^[\](){}]+/g) ?? []).map(readable)
  return words.filter((word) => word !== '').join(' ') || null
}

/** Adds an edition that was given apart from the name, as in "{edition-Gold}". */
export function withEdition(label: string | null, edition: string | null): string | null {
  if (edition === null || label?.includes(edition)) return label
  return label === null ? edition : `${edition} ${label}`
}
