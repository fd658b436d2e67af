// The right to upload is no right to edit, and a scan takes a picture beside a work for its poster or cover.
import { hasRight, hasRightOnWorks } from '../../accounts/rights.ts'
import { SCOPES, type Viewer } from '../../accounts/viewer.ts'
import { itOrAnAncestor } from '../../accounts/visibility.ts'
import type { Reader } from '../../db/database.ts'
import type { Prisma, Upload } from '../../db/models.ts'
import { VelourError } from '../../errors.ts'
import { inBatches } from '../../library/batches.ts'
import { isArtworkStem } from '../../library/photos/names.ts'
import { fileTypeOf, folderOf, isWithin, pathIn, stemOf } from '../../library/scan/file-types.ts'
import { namedAfter } from '../../library/scan/local-artwork.ts'
import { isFolderWide } from '../../library/scan/sidecars.ts'
import { splitFilename } from '../names.ts'

const OF_AN_ARTIST = ['artist', 'fanart', 'backdrop', 'background']
const WITH_ANCESTORS = {
  path: true,
  work: { select: { id: true, kind: true, parentId: true, parent: { select: { parentId: true } } } },
} satisfies Prisma.MediaFileSelect

type Neighbour = Prisma.MediaFileGetPayload<{ select: typeof WITH_ANCESTORS }>

export class OthersArtwork extends VelourError {
  constructor() {
    const advice = 'Give it another name or folder, or ask an admin.'
    super('FORBIDDEN', `The picture would become the artwork of something that you may not edit. ${advice}`)
  }
}

/** A member's picture may show only works that they may edit, or of which they have just uploaded every file. */
export async function checkNotOthersArtwork(read: Reader, upload: Upload, extension: string): Promise<void> {
  const { sourceId, userId, folder, filename } = upload
  const uploader = await uploaderOf(read, userId)
  if (await hasRight(read, uploader, 'edit', { sourceId })) return

  const picture = pathIn(folder, `${splitFilename(filename).stem}.${extension}`)
  const shown = worksShownBy(picture, await neighboursOf(read, sourceId, picture))
  if (shown.length === 0) return
  const uploads = await read.upload.findMany({ where: { userId, sourceId }, select: { path: true } })
  const ownPaths = new Set(uploads.map(({ path }) => path))
  for (const batch of inBatches(shown)) {
    const mayEdit = await hasRightOnWorks(read, uploader, 'edit', batch)
    const work = itOrAnAncestor({ id: { in: batch.filter((_id, place) => !mayEdit[place]) } })
    const files = await read.mediaFile.findMany({
      where: { work, originalId: null },
      select: { sourceId: true, path: true },
    })
    if (files.some((file) => file.sourceId !== sourceId || !ownPaths.has(file.path))) throw new OthersArtwork()
  }
}

/** A job may judge the file long after its request, so it goes by the user and not by a token. */
async function uploaderOf(read: Reader, userId: string): Promise<Viewer> {
  const select = { role: true, maxAge: true, allowUnrated: true }
  const user = await read.user.findUniqueOrThrow({ where: { id: userId }, select })
  const access = { userId, ...user, onlyWorkId: null }
  return { userId, signInId: '', scopes: SCOPES, isDevice: false, expiresAt: null, access }
}

/** The files beside the picture, and for a name such as `poster` those below it too. */
async function neighboursOf(read: Reader, sourceId: string, picture: string): Promise<Neighbour[]> {
  const here = comparable(folderOf(picture))
  const showsFolder = showsWholeFolder(picture)
  const known = await read.mediaFile.groupBy({ by: ['folder'], where: { sourceId } })
  const folders = known
    .map(({ folder }) => folder)
    .filter((folder) => (showsFolder ? isWithin(comparable(folder), here) : comparable(folder) === here))

  const neighbours: Neighbour[][] = []
  for (const batch of inBatches(folders)) {
    const where = { sourceId, folder: { in: batch }, inDataFolder: false }
    neighbours.push(await read.mediaFile.findMany({ where, select: WITH_ANCESTORS }))
  }
  return neighbours.flat()
}

/** The ids of the works that a scan might give the picture to. In doubt, a work is counted. */
function worksShownBy(picture: string, neighbours: Neighbour[]): string[] {
  const stem = stemOf(picture)
  const showsFolder = showsWholeFolder(picture)
  const sounds = neighbours.filter(({ path }) => fileTypeOf(path) === 'audio')
  const releases = new Set(sounds.map(({ work }) => work?.parentId ?? work?.id))

  const ids = neighbours.map(({ path, work }) => {
    if (work === null) return null
    const top = work.parent?.parentId ?? work.parentId ?? work.id
    const isBeside = comparable(folderOf(path)) === comparable(folderOf(picture))
    const isOfAlbum = work.kind === 'TRACK' && !OF_AN_ARTIST.includes(stem) && (isBeside || stem === 'cover')
    const whole = isOfAlbum ? work.parentId : top
    // The lone picture of an album or a book is its cover, whatever its name.
    if (showsFolder || (fileTypeOf(path) === 'audio' && releases.size === 1)) return whole
    const { posters, backdrops } = namedAfter(path)
    if (work.kind === 'PHOTO' || ![...posters, ...backdrops].includes(stem)) return null
    return work.kind === 'TRACK' ? whole : work.id
  })
  return [...new Set(ids)].filter((id) => id !== null)
}

function showsWholeFolder(picture: string): boolean {
  return isArtworkStem(stemOf(picture)) || isFolderWide({ path: picture, size: 0, modifiedMs: 0 })
}

/** Some drives take names in any letter case for the same. */
function comparable(folder: string): string {
  return folder.normalize('NFC').toLowerCase()
}
