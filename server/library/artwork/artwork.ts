import type { Viewer } from '../../accounts/viewer.ts'
import { visibleWorks } from '../../accounts/visibility.ts'
import type { Work } from '../../db/models.ts'
import { notFound, systemCodeOf, VelourError } from '../../errors.ts'
import type { Foundations } from '../../foundations.ts'
import { type PictureRequest, snapWidth } from '../../media/pictures.ts'
import { readWhole } from '../../sources/read-whole.ts'
import { storageOf } from '../../sources/storages.ts'
import { tmdbAccess } from '../metadata/tmdb/settings.ts'
import { episodesOf, isBranch } from '../works/episodes.ts'
import { type ArtworkKind, type ArtworkRef, artworkRef, artworkTag } from '../works/facts.ts'
import { requireWork } from '../works/queries.ts'
import { frameOfWork } from './frames.ts'

const LARGEST_ARTWORK_BYTES = 32 * 1024 * 1024
export const DEFAULT_WIDTH = 480

export interface Artwork {
  workId: string
  kind: ArtworkKind
  tag: string
  thumbhash: string | null
}

type IllustratedWork = Pick<Work, 'id' | 'poster' | 'posterThumbhash' | 'backdrop' | 'backdropThumbhash'>

/** Every work has a poster, since a frame stands in for missing artwork. */
export function artworkOf(work: IllustratedWork, kind: ArtworkKind): Artwork | null {
  const ref = artworkRef(work[kind])
  if (ref === null && kind === 'backdrop') return null
  return { workId: work.id, kind, tag: artworkTag(ref), thumbhash: work[`${kind}Thumbhash`] }
}

export function artworkPath({ workId, kind, tag }: Artwork, width?: number | null): string {
  return `/images/${workId}/${kind}/${tag}?width=${snapWidth(width ?? DEFAULT_WIDTH)}`
}

/** An outdated tag gets the current picture, since pages that are cached offline still hold old URLs. */
export async function artworkFor(
  foundations: Foundations,
  viewer: Viewer,
  wanted: { workId: string; kind: ArtworkKind; width: number },
): Promise<Buffer> {
  const work = await requireWork(foundations.db, viewer, wanted.workId)
  const standIn = wanted.kind === 'poster' ? await standInFor(foundations, viewer, work) : null
  return makeArtwork(foundations, standIn ?? work, wanted.kind, { width: wanted.width })
}

/** A series' frame is shared by all viewers, so whoever may not see every episode gets that of one they may see. */
async function standInFor({ db }: Foundations, viewer: Viewer, work: Work): Promise<Work | null> {
  if (!isBranch(work) || artworkRef(work.poster) !== null) return null
  const below = { OR: [{ parentId: work.id }, { parent: { parentId: work.id } }] }
  const hidden = { AND: [below, { present: true }, { NOT: visibleWorks(viewer) }] }
  if ((await db.read.work.findFirst({ where: hidden, select: { id: true } })) === null) return null
  const episode = await db.read.work.findFirst({
    where: episodesOf(viewer, work),
    orderBy: [{ parent: { position: 'asc' } }, { position: 'asc' }],
  })
  if (episode === null) throw notFound('picture')
  return episode
}

export async function makeArtwork(
  foundations: Foundations,
  work: IllustratedWork,
  kind: ArtworkKind,
  { width, background }: { width: number; background?: boolean },
): Promise<Buffer> {
  const { db, pictures } = foundations
  const artwork = artworkOf(work, kind)
  if (artwork === null) throw notFound('picture')

  async function render(ref: ArtworkRef | null): Promise<Buffer> {
    const request: PictureRequest = {
      owner: work.id,
      tag: artworkTag(ref),
      load: () => (ref ? readArtwork(foundations, ref, kind) : frameOfWork(foundations, work.id, { background })),
      background,
    }
    const picture = await pictures.resized(request, width)
    if (artwork?.thumbhash === null) {
      const data = { [`${kind}Thumbhash`]: await pictures.thumbhash(request) }
      await db.write((tx) => tx.work.updateMany({ where: { id: work.id }, data }))
    }
    return picture
  }

  const ref = artworkRef(work[kind])
  try {
    return await render(ref)
  } catch (error) {
    if (ref !== null && (await isLost(foundations, error))) return render(null)
    throw error
  }
}

/** Whether a frame should stand in. Browsers keep it for good, so a passing failure is not enough. */
async function isLost(foundations: Foundations, error: unknown): Promise<boolean> {
  const code = systemCodeOf(error) ?? ''
  // With no key the picture came from an NFO, and the server may never be online.
  if (code === 'PROVIDER_UNAVAILABLE') return (await tmdbAccess(foundations)) === null
  return ['UNREADABLE_MEDIA', 'BAD_REPLY', 'ENOENT', 'EACCES'].includes(code)
}

async function readArtwork({ db, folders, tmdb }: Foundations, ref: ArtworkRef, kind: ArtworkKind): Promise<Buffer> {
  if (ref.from === 'tmdb') return tmdb.picture(ref.path, kind === 'poster' ? 'w780' : 'w1280')
  const source = await db.read.source.findUnique({ where: { id: ref.sourceId } })
  if (source === null) throw new VelourError('UNREADABLE_MEDIA', "The picture's source was removed.")
  return readWhole({ storage: storageOf(folders, source), path: ref.path }, LARGEST_ARTWORK_BYTES)
}
