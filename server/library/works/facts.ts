import { createHash } from 'node:crypto'
import { type FactOrigin, Prisma, type WorkKind } from '../../db/models.ts'
import { sortKey, withSortableNumbers } from '../text.ts'

/** A picture beside the media. `version` changes when the file does. */
export type ArtworkRef = { from: 'file'; sourceId: string; path: string; version: string }

export type ArtworkKind = 'poster' | 'backdrop'

/** What one origin says about a work. A field that is left out is left to weaker origins; null means "has none". */
export type Facts = {
  title?: string
  year?: number | null
  number?: number | null
  endNumber?: number | null
  /** YYYY-MM-DD. */
  releaseDate?: string | null
  poster?: ArtworkRef | null
  backdrop?: ArtworkRef | null
}

export interface FactLayer {
  origin: FactOrigin
  facts: unknown
}

const WEAKEST_FIRST: FactOrigin[] = ['NAME', 'PROVIDER', 'LOCAL', 'EDIT']

export function factsFrom(layers: FactLayer[], origin: FactOrigin): Facts {
  return layers.find((layer) => layer.origin === origin)?.facts ?? {}
}

export function resolveFacts(layers: FactLayer[]): Facts {
  return WEAKEST_FIRST.reduce<Facts>((resolved, origin) => ({ ...resolved, ...factsFrom(layers, origin) }), {})
}

export function isEmpty(facts: Facts): boolean {
  return Object.keys(facts).length === 0
}

export interface WorkColumns {
  title: string
  sortKey: string
  position: string
  year: number | null
  number: number | null
  endNumber: number | null
  poster: ArtworkRef | typeof Prisma.DbNull
  backdrop: ArtworkRef | typeof Prisma.DbNull
}

/** The columns of Work that follow from its facts. */
export function columnsOf(kind: WorkKind, facts: Facts): WorkColumns {
  const title = facts.title ?? 'Untitled'
  const key = sortKey(title)
  return {
    title,
    sortKey: key,
    position: `${rankAmongSiblings(kind, facts)} ${key}`,
    year: facts.year ?? null,
    number: facts.number ?? null,
    endNumber: facts.endNumber ?? null,
    poster: facts.poster ?? Prisma.DbNull,
    backdrop: facts.backdrop ?? Prisma.DbNull,
  }
}

/** Numbered works come first, then dated episodes, then the rest, then extras. */
function rankAmongSiblings(kind: WorkKind, { number, releaseDate }: Facts): string {
  if (kind === 'EXTRA') return 'd'
  if (typeof number === 'number') return `a${withSortableNumbers(String(number))}`
  if (kind === 'EPISODE' && releaseDate) return `b${releaseDate}`
  return 'c'
}

export function artworkRef(column: unknown): ArtworkRef | null {
  return column === Prisma.DbNull ? null : (column as ArtworkRef | null)
}

/** Names a picture in URLs and in the cache. It changes whenever the picture does. */
export function artworkTag(ref: ArtworkRef | null): string {
  if (ref === null) return 'frame'
  const fields = Object.entries(ref).sort()
  return createHash('sha256').update(JSON.stringify(fields)).digest('hex').slice(0, 12)
}
