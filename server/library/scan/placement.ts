import path from 'node:path'
import { indexable } from '../../db/indexable.ts'
import type { Category, Source, WorkKind } from '../../db/models.ts'
import { readableBaseName, readableName } from '../../sources/raw-names.ts'
import { identify } from '../names/identify.ts'
import type { Extra, Identity, NameCategory } from '../names/identity.ts'
import { matchKey } from '../text.ts'
import type { ExternalIds, Facts } from '../works/facts.ts'

/** One work on the way from the top of the library down to a file. */
export interface Level {
  kind: WorkKind
  /** Recognises the work among its siblings, together with `year`. */
  key: string
  year: number | null
  /** Keys made of provider ids. They beat `key`. */
  idKeys: string[]
  /** Further names, which count after `key`. */
  aliases?: Pick<Level, 'key' | 'year'>[]
  named: Facts
  local?: LocalFacts
  remote?: RemoteFacts
}

/** What a catalogue says. The facts are null where it only names the work. */
export interface RemoteFacts {
  sourceId: string
  facts: Facts | null
  /** Set for another household's server, which may not overrule what is known here. */
  fillsGaps?: boolean
}

export interface LocalFacts {
  facts: Facts
  /** The folder that they came from. Left out when they belong to the file itself. */
  via?: string
  /** Fields that come only from tags. They never replace what another version gave. */
  doubtful?: string[]
}

/** Where a file belongs: its work and that work's ancestors, from the top down. */
export interface Placement {
  levels: Level[]
  label: string | null
  part: number | null
}

export type NamedSource = Pick<Source, 'location' | 'category'>

/** The source's own folder is part of the name, since it may be the film's or the series' folder. */
export function identifyIn(source: NamedSource, file: string): Identity {
  return identify(readableName(`${path.basename(source.location)}/${file}`), videoCategoryOf(source))
}

/** A video among music or photos has no more to its name than a title. */
function videoCategoryOf({ category }: NamedSource): NameCategory | null {
  const isForOtherMedia =
    category === 'MUSIC' || category === 'AUDIOBOOKS' || category === 'PHOTOS' || category === 'LIVE'
  return isForOtherMedia ? 'OTHER' : category
}

export function place(source: NamedSource, file: string, identity: Identity): Placement {
  const { category, versionLabel: label, part, extra } = identity
  const levels = levelsOf(source, file, identity).map((level) => ({ ...level, named: { category, ...level.named } }))
  const isVersion = extra === null && levels[0]?.kind !== 'VIDEO'
  return isVersion ? { levels, label, part } : { levels, label: null, part: null }
}

function levelsOf(source: NamedSource, file: string, identity: Identity): Level[] {
  const { extra } = identity
  if (identity.kind === 'video' || identity.title === '') return [videoLevel(source, file, identity)]
  const top = topLevel(identity.kind === 'movie' ? 'MOVIE' : 'SERIES', identity)
  if (extra !== null) return [top, childLevel('EXTRA', extraKey(extra), { title: extra.title })]
  return identity.kind === 'episode' ? [top, seasonLevel(identity), episodeLevel(file, identity)] : [top]
}

export function extraKey({ kind, title }: Extra): string {
  return `extra:${kind}:${matchKey(title)}`
}

/** Equal for two names exactly when they place a file in the same way. */
export function nameKeyOf({ levels }: Pick<Placement, 'levels'>): string {
  return levels.map(({ key, year }) => (year === null ? key : `${key}:${year}`)).join('/')
}

function videoLevel(source: NamedSource, file: string, identity: Identity): Level {
  const title = identity.extra?.title || identity.title || readableBaseName(file)
  return childLevel('VIDEO', `video:${source.location}/${file}`, { title, year: identity.year })
}

export function topLevel(
  kind: 'MOVIE' | 'SERIES',
  { title, year, ids }: Pick<Identity, 'title' | 'year' | 'ids'>,
): Level {
  return {
    kind,
    key: `${kind.toLowerCase()}:${matchKey(title)}`,
    year,
    idKeys: idKeysOf(kind, ids),
    named: Object.keys(ids).length > 0 ? { title, year, ids } : { title, year },
  }
}

/** Only for films and series. Some tools write the id of the series into each episode's NFO. */
export function idKeysOf(kind: WorkKind, ids: ExternalIds = {}): string[] {
  if (kind !== 'MOVIE' && kind !== 'SERIES') return []
  return Object.entries(ids).map(([provider, id]) => indexable(`${kind.toLowerCase()}@${provider}:${id.toLowerCase()}`))
}

export function seasonLevel({ season, date, seasonTitle, category }: Identity): Level {
  if (season === null && seasonTitle !== null) {
    return childLevel('SEASON', `season:${matchKey(seasonTitle)}`, { title: seasonTitle })
  }
  const number = season ?? (date === null ? 1 : Number(date.slice(0, 4)))
  return childLevel('SEASON', `season:${number}`, { title: seasonTitle ?? seasonName(number, category), number })
}

export function seasonName(number: number, category: Category): string {
  if (number === 0) return 'Specials'
  return category === 'COURSES' ? `Section ${number}` : `Season ${number}`
}

export function episodeLevel(file: string, identity: Identity): Level {
  const { episodes, absolute, date, episodeYear, episodeTitle, category } = identity
  const numbers = episodes.length > 0 ? episodes : absolute
  const [number] = numbers
  const undated = episodeYear === null ? {} : { year: episodeYear }
  const dated = date === null ? undated : { releaseDate: date, year: Number(date.slice(0, 4)) }
  if (number === undefined) {
    const title = episodeTitle ?? date ?? readableBaseName(file)
    return childLevel('EPISODE', `episode:${date ?? ''}:${matchKey(title)}`, { title, ...dated })
  }
  const endNumber = numbers.length > 1 ? Math.max(...numbers) : null
  const range = endNumber === null ? `${number}` : `${number}-${endNumber}`
  // Lessons often share a number ("3.1", "3.2"), and are never versions of one another under different titles.
  const key = category === 'COURSES' ? `episode:${range}:${matchKey(episodeTitle ?? '')}` : `episode:${range}`
  return childLevel('EPISODE', key, { title: episodeTitle ?? `Episode ${range}`, number, endNumber, ...dated })
}

function childLevel(kind: WorkKind, key: string, named: Facts): Level {
  return { kind, key, year: null, idKeys: [], named }
}
