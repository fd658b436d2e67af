import { NoVideo, readVideo } from '../../media/header.ts'
import type { ReadVideo } from '../../media/plain-header.ts'
import type { Entry, Storage } from '../../sources/storage.ts'
import { takesAudio } from '../audio/folders.ts'
import { MAY_BE_SOUND } from '../audio/members.ts'
import { describe } from './describe.ts'
import { fileTypeOf, isWanted, pathIn, stemOf } from './file-types.ts'
import type { Candidate, FolderContents, FoundFile, Medium, Reading, ScanTarget } from './medium.ts'
import { byOwner, filesAmong, isFolderWide, isSubtitleFolder, type Sidecar } from './sidecars.ts'

export const VIDEO: Medium = { find: findVideos, read }

async function findVideos({ storage, path, entries, files, inherited }: FolderContents): Promise<Candidate[]> {
  const videos = files.filter((file) => fileTypeOf(file.path) === 'video')
  if (videos.length === 0) return []
  const sidecars = files.filter((file) => ['picture', 'subtitle', 'nfo'].includes(fileTypeOf(file.path) ?? ''))
  if (entries.length > files.length) sidecars.push(...(await subtitlesBelow(storage, path, entries, isSubtitleFolder)))
  const neighbours = videos.map((video) => video.path)
  if (sidecars.length === 0) return videos.map((video) => candidate(video, inherited, neighbours))

  const owned = byOwner(new Set(videos.map((video) => stemOf(video.path))), sidecars)
  const unowned = owned.get(null) ?? []
  const folderWide = sidecars.filter(isFolderWide)
  const looseSubtitles = unowned.filter((sidecar) => fileTypeOf(sidecar.path) === 'subtitle')
  // A subtitle that is named after no video can be meant only for a video that is alone, or alone with its sample.
  const largest = videos.reduce((size, video) => Math.max(size, video.size), 0)
  const mainVideos = videos.filter((video) => video.size > largest / 5)

  return videos.map((video) => {
    const loose = mainVideos.length === 1 && mainVideos[0] === video ? looseSubtitles : []
    const own = [...(owned.get(stemOf(video.path)) ?? []), ...loose, ...folderWide, ...inherited]
    return candidate(video, [...new Set(own)], neighbours)
  })
}

function candidate({ path, size, modifiedMs }: Sidecar, sidecars: Sidecar[], neighbours: string[]): Candidate {
  return { path, size, modifiedMs, sidecars, neighbours }
}

/** The subtitles in `Subs/` and in the folders directly inside it. */
async function subtitlesBelow(
  storage: Storage,
  folder: string,
  entries: Entry[],
  descend: (name: string) => boolean,
): Promise<Sidecar[]> {
  const found: Sidecar[] = []
  for (const entry of entries) {
    if (entry.type !== 'folder' || !descend(entry.name)) continue
    const path = pathIn(folder, entry.name)
    // The walk visits this folder again by itself, and reports then if it cannot be listed.
    const below = (await storage.list(path, isWanted).catch(() => null))?.entries ?? []
    found.push(...filesAmong(path, below).filter((file) => fileTypeOf(file.path) === 'subtitle'))
    if (descend === isSubtitleFolder) found.push(...(await subtitlesBelow(storage, path, below, () => true)))
  }
  return found
}

async function read(target: ScanTarget, found: FoundFile): Promise<Reading> {
  const { releases, ahead } = target
  const early = await ahead?.take(found.path)
  const media = early?.media ?? (await readUnlessSound(target, found))
  if (media === null) return releases.read(target, found)
  const placement =
    (await releases.placeMusicVideo(target, found)) ?? (await describe(target, found, media.tags, early?.named))
  return { media, placement }
}

function readUnlessSound(
  { source, ffmpeg, storage, signal }: ScanTarget,
  { path }: FoundFile,
): Promise<ReadVideo | null> {
  return readVideo(ffmpeg, { storage, path }, signal).catch((error: unknown) => {
    if (error instanceof NoVideo && takesAudio(source) && MAY_BE_SOUND.test(path)) return null
    throw error
  })
}
