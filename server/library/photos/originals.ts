// Finds the bytes of a photo: a file of its own, or an entry in the archive of its comic.
import type { Work } from '../../db/models.ts'
import { notFound, VelourError } from '../../errors.ts'
import type { Foundations } from '../../foundations.ts'
import { type ArchiveEntry, openEntry } from '../../media/photos/archive.ts'
import type { PhotoHeader } from '../../media/photos/header.ts'
import { checkPictureBytes } from '../../media/photos/limits.ts'
import { type PhotoRequest, TILE_WIDTH } from '../../media/photos/renderer.ts'
import { fetchFromOwner } from '../../sources/peer/files.ts'
import { isAtPeer } from '../../sources/peer/peers.ts'
import { describeProblem } from '../../sources/problems.ts'
import type { FileWithSource } from '../../sources/storages.ts'
import { withOpenFile } from '../../sources/with-open-file.ts'
import { artworkRef, artworkTag, factsFrom } from '../works/facts.ts'
import { USABLE_FILE } from '../works/versions.ts'

export interface Original {
  photoId: string
  tag: string
  header: PhotoHeader
  file: FileWithSource
  /** Set for a page. */
  entry: ArchiveEntry | undefined
}

export async function findOriginal({ db }: Foundations, photoId: Work['id']): Promise<Original> {
  const work = await db.read.work.findUnique({ where: { id: photoId }, include: { facts: true } })
  const { photo: header, page: entry } = factsFrom(work?.facts ?? [], 'LOCAL')
  const poster = artworkRef(work?.poster ?? null)
  if (!work || !header || poster?.from !== 'photo') throw notFound('picture')
  const file = await db.read.mediaFile.findFirst({
    where: { workId: entry ? work.parentId : work.id, fingerprint: poster.version, ...USABLE_FILE },
    orderBy: { source: { online: 'desc' } },
    include: { source: true },
  })
  if (file === null) throw notFound('picture')
  return { photoId, tag: artworkTag(poster), header, file, entry }
}

/** The photo in this very file, whichever file its work shows. */
export async function originalIn({ db }: Foundations, file: FileWithSource): Promise<Original> {
  const work = await db.read.work.findFirst({
    where: { id: file.workId ?? '', kind: 'PHOTO' },
    include: { facts: true },
  })
  const { photo: header } = factsFrom(work?.facts ?? [], 'LOCAL')
  if (!work || !header) throw notFound('picture')
  const tag = artworkTag({ from: 'photo', version: file.fingerprint ?? '' })
  return { photoId: work.id, tag, header, file, entry: undefined }
}

/** Throws UNREADABLE_MEDIA only for what is wrong with the picture, and not for a drive that is away. */
export async function loadOriginal({ storages }: Foundations, { file, entry }: Original): Promise<Buffer> {
  if (!file.source.online) throw new VelourError('SOURCE_OFFLINE', 'Its source is offline.')
  return withOpenFile(storages.locate(file), async (opened) => {
    if (opened.size !== Number(file.size)) throw new VelourError('CONFLICT', 'The file has changed since its scan.')
    const bytes = entry ? await openEntry(opened, entry) : opened
    checkPictureBytes(bytes.size)
    return bytes.read(0, bytes.size)
  }).catch((error: unknown) => {
    if (error instanceof VelourError) throw error
    throw new VelourError('SOURCE_OFFLINE', `The file cannot be opened: ${describeProblem(error)}.`)
  })
}

export function requestFor(foundations: Foundations, original: Original, background?: boolean): PhotoRequest {
  const { photoId: owner, tag, header, file } = original
  const { remote } = foundations.storages.locate(file).storage
  return { owner, tag, format: header.format, background, remote, load: () => loadOriginal(foundations, original) }
}

/** For one width. A peer scales its own photo, so that the original need not cross the link. */
export function requestAt(
  foundations: Foundations,
  original: Original,
  width: number,
  background?: boolean,
): PhotoRequest {
  const request = requestFor(foundations, original, background)
  const { file, entry } = original
  if (entry || !isAtPeer(file)) return request
  const load = (): Promise<Buffer> =>
    fetchFromOwner(foundations.storages, file, `photo/${Math.max(width, TILE_WIDTH)}`, { firstByteMs: 60_000 })
  return { ...request, format: 'webp', load }
}
