import type { Source } from '../../db/models.ts'
import type { ContainerTags } from '../../media/container-tags.ts'
import type { Nfo } from '../metadata/nfo/parse.ts'
import type { NfoReader } from '../metadata/nfo/reader.ts'
import { asEpisode, asFilm } from '../metadata/reidentify.ts'
import { episodeFromTags, factsFromTags } from '../metadata/tags.ts'
import { joinEpisodes } from '../metadata/values.ts'
import type { Identity } from '../names/identity.ts'
import { type Facts, overlay } from '../works/facts.ts'
import { folderOf } from './file-types.ts'
import { type ArtworkNames, findArtwork, folderWideIn, namedAfter, seasonIn } from './local-artwork.ts'
import { folderWithShowNfo, ownFolderOf, seriesFolderOf } from './own-folders.ts'
import { identifyIn, idKeysOf, type Level, place, type Placement } from './placement.ts'
import type { FoundFile } from './medium.ts'

export interface Surroundings {
  source: Source
  nfos: NfoReader
}

interface Clues extends Surroundings {
  found: FoundFile
  tags: ContainerTags
  identity: Identity
  ownFolder: string | null
  /** The NFO of the file itself. */
  nfo: Nfo
}

/** Places a file, and adds what its sidecars and tags say to each work on the way. */
export async function describe(
  { source, nfos }: Surroundings,
  found: FoundFile,
  tags: ContainerTags,
  named: Identity = identifyIn(source, found.path),
): Promise<Placement> {
  const nfo = await nfoOfFile({ source, nfos }, found, named)
  const isNumbered = nfo.episodes?.some(({ number }) => number !== undefined)
  const episodes = (isNumbered ? nfo.episodes : undefined) ?? episodeFromTags(tags)
  const inSeriesFolder = episodes.length > 0 && folderWithShowNfo(found) !== undefined
  const identity = nfo.declaresFilm
    ? asFilm(source, named, nfo.film ?? {})
    : asEpisode(source, found.path, named, { episodes, inSeriesFolder })

  const placement = place(source, found.path, identity)
  const isExtra = placement.levels.at(-1)?.kind === 'EXTRA'
  const ownFolder = isExtra ? null : ownFolderOf(source, found, identity.kind === 'episode' ? identity : named)
  const clues = { source, nfos, found, tags, identity, ownFolder, nfo }
  for (const level of placement.levels) {
    // An extra knows nothing of its owner but the name.
    if (!isExtra || level.kind === 'EXTRA') Object.assign(level, await localFactsOf(level, clues))
  }
  return placement
}

/** As in Kodi, one named after the video beats `movie.nfo`. It is often only a release's text art, though. */
async function nfoOfFile({ source, nfos }: Surroundings, found: FoundFile, named: Identity): Promise<Nfo> {
  const own = await nfos.own(found.sidecars, found.path)
  if (own.declaresFilm || own.episodes || named.extra !== null) return own
  const hasMovieNfo = found.sidecars.some((sidecar) => /(?:^|\/)movie\.nfo$/i.test(sidecar.path))
  const shared = await nfos.shared(found.sidecars, hasMovieNfo ? ownFolderOf(source, found, named) : null, 'movie')
  return shared.film ? { ...shared, film: overlay(own.film ?? {}, shared.film) } : own
}

async function localFactsOf(level: Level, clues: Clues): Promise<Pick<Level, 'idKeys' | 'local'>> {
  const { source, found, identity } = clues
  const places = found.sidecars.length === 0 ? [] : artworkPlaces(level, found.path, clues.ownFolder)
  const artwork = findArtwork(source.id, found.sidecars, places)
  const stated = { ...(await nfoFacts(level, clues)), ...artwork }
  const idKeys = [...new Set([...idKeysOf(level.kind, stated.ids), ...level.idKeys])]
  if (level.kind === 'SERIES' || level.kind === 'SEASON') {
    const folder = level.kind === 'SERIES' ? seriesFolderOf(source, found, identity) : folderOf(found.path)
    return { idKeys, local: { facts: stated, via: `${source.id}:${folder}` } }
  }
  // An extra's tags are usually those of the disc that it came from.
  const tagged = level.kind === 'EXTRA' ? {} : factsFromTags(clues.tags, found.path, identity)
  const doubtful = Object.keys(tagged).filter((field) => !(field in stated))
  return { idKeys, local: { facts: { ...tagged, ...stated }, doubtful } }
}

async function nfoFacts(level: Level, { nfos, found, ownFolder, nfo }: Clues): Promise<Facts> {
  const { number } = level.named
  switch (level.kind) {
    case 'SERIES':
      return (await nfos.shared(found.sidecars, ownFolder, 'tvshow')).series ?? {}
    case 'SEASON': {
      const { seasons } = await nfos.shared(found.sidecars, ownFolder, 'tvshow')
      const { season } = await nfos.shared(found.sidecars, folderOf(found.path), 'season')
      const isThisSeason = season?.number === undefined || season.number === number
      return { ...seasons?.get(number ?? -1), ...(isThisSeason && season?.facts) }
    }
    case 'EPISODE':
      return nfo.declaresFilm ? { ...nfo.film } : episodeFacts(nfo, level.named)
    default:
      return nfo.film ?? episodeFacts(nfo, {})
  }
}

/** An NFO may list more episodes than the file's name says that it holds. */
function episodeFacts({ episodes = [] }: Nfo, { number: first, endNumber }: Facts): Facts {
  const held = episodes.filter(({ number = -1 }) => number >= (first ?? 0) && number <= (endNumber ?? first ?? 0))
  return joinEpisodes((held.length > 0 ? held : episodes).map((episode) => episode.facts))
}

function artworkPlaces(level: Level, file: string, ownFolder: string | null): ArtworkNames[] {
  const folderWide = ownFolder === null ? [] : [folderWideIn(ownFolder)]
  switch (level.kind) {
    case 'SERIES':
      return folderWide
    case 'SEASON':
      return seasonPlaces(level.named.number ?? 1, folderOf(file), ownFolder)
    case 'EPISODE':
    case 'EXTRA':
      return [namedAfter(file)]
    default:
      return [namedAfter(file), ...folderWide]
  }
}

function seasonPlaces(season: number, folder: string, seriesFolder: string | null): ArtworkNames[] {
  if (seriesFolder === null) return []
  const inSeasonFolder = folder === seriesFolder ? [] : [seasonIn(folder, season), folderWideIn(folder)]
  return [seasonIn(seriesFolder, season), ...inSeasonFolder]
}
