import path from 'node:path'
import type { Source } from '../../db/models.ts'
import { readableName } from '../../sources/raw-names.ts'
import type { Identity } from '../names/identity.ts'
import { matchKey } from '../text.ts'
import { folderOf, stemOf } from './file-types.ts'
import { identifyIn } from './placement.ts'
import { isFolderWide } from './sidecars.ts'
import type { FoundFile } from './walk.ts'

const SEASON_OR_DISC =
  /^(?:specials|(?:season|series|staffel|saison|temporada|stagione|seizoen|s|cd|dis[ck])[ ._-]*\d+)$/i

/**
 * The folder that belongs to a file's film or series alone, so that its `poster.jpg` or `tvshow.nfo` describes that
 * work. Null when the file lies among other works, or when no folder has such a sidecar.
 */
export function ownFolderOf(source: Source, found: FoundFile, identity: Identity): string | null {
  const folderWide = found.sidecars.filter(isFolderWide)
  if (folderWide.length === 0) return null

  const folder = folderOf(found.path)
  const nameOf = (candidate: string): string => readableName(path.posix.basename(candidate || source.location))
  const isNamedAfterWork = (candidate: string): boolean =>
    identity.title !== '' && matchKey(nameOf(candidate)).startsWith(matchKey(identity.title))
  const hasShowNfo = (candidate: string): boolean =>
    folderWide.some((sidecar) => folderOf(sidecar.path) === candidate && stemOf(sidecar.path) === 'tvshow')

  if (identity.kind === 'episode') {
    const chain = [folder, folderOf(folder), folderOf(folderOf(folder))]
    const seriesFolder = chain.find(hasShowNfo) ?? chain.findLast(isNamedAfterWork)
    if (seriesFolder !== undefined) return seriesFolder
  }
  if (!holdsOneWork(source, found, identity)) return null
  return SEASON_OR_DISC.test(nameOf(folder)) ? folderOf(folder) : folder
}

function holdsOneWork(source: Source, found: FoundFile, identity: Identity): boolean {
  const title = matchKey(identity.title)
  return found.neighbours.every((neighbour) => {
    if (neighbour === found.path) return true
    const other = identifyIn(source, neighbour)
    return other.sample || other.extra !== null || matchKey(other.title) === title
  })
}
