import type { Source } from '../../db/models.ts'
import type { Identity } from '../names/identity.ts'
import { folderOf } from './file-types.ts'
import { type ArtworkNames, findArtwork, folderWideIn, namedAfter, seasonIn } from './local-artwork.ts'
import { ownFolderOf } from './own-folders.ts'
import { type Level, place, type Placement } from './placement.ts'
import type { FoundFile } from './walk.ts'

/** Places a file by its name, and adds what its sidecars say to each work on the way. */
export function describe(source: Source, found: FoundFile, identity: Identity): Placement {
  const placement = place(source, found.path, identity)
  const leaf = placement.levels.at(-1)
  const ownFolder = leaf?.kind === 'EXTRA' ? null : ownFolderOf(source, found, identity)

  const levels = placement.levels.map((level): Level => {
    // An extra knows nothing of its owner but the name.
    if (leaf?.kind === 'EXTRA' && level !== leaf) return level
    const facts = findArtwork(source.id, found.sidecars, artworkPlaces(level, found.path, ownFolder))
    const via = level === leaf ? undefined : `${source.id}:${folderOf(found.path)}`
    return { ...level, local: { facts, via } }
  })
  return { ...placement, levels }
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
