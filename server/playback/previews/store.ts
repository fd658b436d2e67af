import type { Viewer } from '../../accounts/viewer.ts'
import { visibleFiles } from '../../accounts/visibility.ts'
import { previewFolder } from '../../data-folder.ts'
import type { Database } from '../../db/database.ts'
import type { MediaFile, Work } from '../../db/models.ts'
import { notFound } from '../../errors.ts'
import type { Foundations } from '../../foundations.ts'
import { episodesOf, isBranch } from '../../library/works/episodes.ts'
import { LocalStorage } from '../../sources/local-storage.ts'
import type { FileStat, StoredFile } from '../../sources/storage.ts'

export const INDEX_NAME = 'sprites.vtt'
export const CLIP_NAME = 'clip.mp4'
const NAMES = /^(?:sprites\.vtt|clip\.mp4|\d+\.jpg)$/

/** The fingerprint is there so that the URL changes when the file does. */
function urlOf({ id, fingerprint }: MediaFile, name: string): string {
  return `/previews/${id}/${fingerprint}/${name}`
}

/** A converted copy shares the sprites of its original. */
export async function spritesUrl(db: Database, file: MediaFile): Promise<string | null> {
  const owner = file.originalId === null ? file : await db.read.mediaFile.findUnique({ where: { id: file.originalId } })
  return owner?.hasSprites ? urlOf(owner, INDEX_NAME) : null
}

export async function previewUrl(db: Database, viewer: Viewer, work: Work): Promise<string | null> {
  const ofWork = isBranch(work) ? { work: episodesOf(viewer, work) } : { workId: work.id }
  const file = await db.read.mediaFile.findFirst({ where: { AND: [ofWork, { hasClip: true }, visibleFiles(viewer)] } })
  return file && urlOf(file, CLIP_NAME)
}

export async function findPreview(
  { db, folders }: Foundations,
  viewer: Viewer,
  { fileId, name }: { fileId: string; name: string },
): Promise<StoredFile & FileStat> {
  const where = { AND: [{ id: fileId }, visibleFiles(viewer)] }
  if (!NAMES.test(name) || (await db.read.mediaFile.count({ where })) === 0) throw notFound('preview')
  const storage = new LocalStorage(previewFolder(folders, fileId), folders.temporary)
  const stat = await storage.stat(name).catch(() => null)
  if (stat === null) throw notFound('preview')
  return { storage, path: name, ...stat }
}
