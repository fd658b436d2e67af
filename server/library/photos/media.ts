// Photos and comics as a scan sees them. A comic's pages are listed afterwards, by pages.ts.
import { VelourError } from '../../errors.ts'
import { takeFingerprint } from '../../media/fingerprint.ts'
import { type ArchiveEntry, listArchive, openEntry } from '../../media/photos/archive.ts'
import type { Bytes } from '../../media/photos/bytes.ts'
import { checkEnding, readPhotoHeader } from '../../media/photos/header.ts'
import { unreadable } from '../../media/photos/limits.ts'
import { COMIC_CONTAINER } from '../../media/photos/outline.ts'
import { readWhole } from '../../sources/read-whole.ts'
import { withOpenFile } from '../../sources/with-open-file.ts'
import { folderOf } from '../scan/file-types.ts'
import type { FoundFile, Medium, Reading, ScanTarget } from '../scan/medium.ts'
import type { Facts } from '../works/facts.ts'
import { LARGEST_COMIC_INFO_BYTES, parseComicInfo } from './comic-info.ts'
import { comicInfoAmong, pagesAmong } from './contents.ts'
import { findComics, findPhotos, ownerAmong } from './find.ts'
import { comicLevel, folderLevel, photoLevel } from './levels.ts'
import { isComicInfo } from './names.ts'

export const PHOTO: Medium = { find: findPhotos, read: readPhoto }
export const COMIC: Medium = { find: findComics, read: readComic }

const SILENT_AND_STILL = { duration: null, videoCodec: null, audioCodec: null }

function readPhoto({ source, storage }: ScanTarget, { path, sidecars }: FoundFile): Promise<Reading> {
  return withOpenFile({ storage, path }, async (opened) => {
    const { fingerprint, file } = await takeFingerprint(opened)
    const header = await readPhotoHeader(file)
    await checkEnding(file, header.format)

    const info = sidecars.find((sidecar) => isComicInfo(sidecar.path))
    const xml = info && (await readWhole({ storage, path: info.path }, LARGEST_COMIC_INFO_BYTES).catch(() => null))
    const about = { stills: ownerAmong(sidecars) !== undefined, stated: xml ? parseComicInfo(xml) : {} }
    const levels = [folderLevel(source, folderOf(path), about), photoLevel(path, header, fingerprint)]
    const { format: container, width, height } = header
    return {
      media: { ...SILENT_AND_STILL, fingerprint, container, width, height },
      placement: { levels, label: null, part: null },
    }
  })
}

function readComic({ source, storage }: ScanTarget, { path }: FoundFile): Promise<Reading> {
  return withOpenFile({ storage, path }, async (opened) => {
    const { fingerprint, file } = await takeFingerprint(opened)
    const entries = await listArchive(file)
    const pages = pagesAmong(entries)
    if (pages.length === 0) throw unreadable('The archive holds no pictures.')
    if (pages.every((page) => page.encrypted)) throw unreadable('The archive is encrypted. Pack it without a password.')

    const levels = [comicLevel(source, path, await statedIn(file, comicInfoAmong(entries)))]
    return {
      media: { ...SILENT_AND_STILL, fingerprint, container: COMIC_CONTAINER, width: null, height: null },
      placement: { levels, label: null, part: null },
    }
  })
}

/** A comic whose ComicInfo.xml cannot be read goes by its name. */
async function statedIn(archive: Bytes, entry: ArchiveEntry | undefined): Promise<Facts> {
  if (entry === undefined || entry.size > LARGEST_COMIC_INFO_BYTES) return {}
  try {
    return parseComicInfo(await (await openEntry(archive, entry)).read(0, entry.size))
  } catch (error) {
    if (error instanceof VelourError) return {}
    throw error
  }
}
