import type { ArtworkRef, Facts } from '../works/facts.ts'
import { fileTypeOf, folderOf, stemOf } from './file-types.ts'
import type { Sidecar } from './sidecars.ts'

// In order of preference.
const OWN_POSTERS = ['-poster', '.poster', '-cover', '', '-thumb', '-landscape']
const OWN_BACKDROPS = ['-fanart', '.fanart', '-backdrop', '-background']
const FOLDER_POSTERS = ['poster', 'folder', 'cover', 'movie', 'show', 'default']
const FOLDER_BACKDROPS = ['fanart', 'backdrop', 'background', 'art']

/** Names to look for in one folder. */
export interface ArtworkNames {
  folder: string
  posters: string[]
  backdrops: string[]
}

export function namedAfter(video: string): ArtworkNames {
  const stem = stemOf(video)
  return {
    folder: folderOf(video),
    posters: OWN_POSTERS.map((suffix) => stem + suffix),
    backdrops: OWN_BACKDROPS.map((suffix) => stem + suffix),
  }
}

export function folderWideIn(folder: string): ArtworkNames {
  return { folder, posters: FOLDER_POSTERS, backdrops: FOLDER_BACKDROPS }
}

/** Kodi's `season01-poster.jpg` and Plex's `Season01.jpg`. */
export function seasonIn(folder: string, season: number): ArtworkNames {
  const numbers = [String(season).padStart(2, '0'), String(season), ...(season === 0 ? ['specials'] : [])]
  const stems = numbers.flatMap((number) => [`season${number}`, `season-${number}`, `season ${number}`])
  return {
    folder,
    posters: stems.flatMap((stem) => [`${stem}-poster`, stem]),
    backdrops: stems.map((stem) => `${stem}-fanart`),
  }
}

/** The first picture of each kind that is found, trying `places` in order. */
export function findArtwork(sourceId: string, sidecars: Sidecar[], places: ArtworkNames[]): Facts {
  const pictures = sidecars.filter((sidecar) => fileTypeOf(sidecar.path) === 'picture' && sidecar.size > 0)
  if (pictures.length === 0) return {}

  function first(kind: 'posters' | 'backdrops'): ArtworkRef | undefined {
    for (const place of places) {
      const here = pictures.filter((picture) => folderOf(picture.path) === place.folder)
      for (const name of place[kind]) {
        const found = here.find((picture) => stemOf(picture.path) === name)
        if (found) return { from: 'file', sourceId, path: found.path, version: `${found.size}-${found.modifiedMs}` }
      }
    }
    return undefined
  }
  const [poster, backdrop] = [first('posters'), first('backdrops')]
  return { ...(poster && { poster }), ...(backdrop && { backdrop }) }
}
