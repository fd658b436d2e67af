// Makes a work of each page of a comic. It has transactions of its own, since one comic may outweigh a batch of files.
import type { Transaction } from '../../db/database.ts'
import type { MediaFile } from '../../db/models.ts'
import { messageOf, VelourError } from '../../errors.ts'
import type { Foundations } from '../../foundations.ts'
import { listArchive, openEntry } from '../../media/photos/archive.ts'
import type { Bytes } from '../../media/photos/bytes.ts'
import { readPhotoHeader } from '../../media/photos/header.ts'
import { COMIC_CONTAINER } from '../../media/photos/outline.ts'
import { readableBaseName } from '../../sources/raw-names.ts'
import { withOpenFile } from '../../sources/with-open-file.ts'
import { inBatches } from '../batches.ts'
import { findOrMakeWorks } from '../scan/find-works.ts'
import type { ScanTarget } from '../scan/medium.ts'
import type { Level } from '../scan/placement.ts'
import type { DamagedFile } from '../works/damaged.ts'
import { refreshWorks } from '../works/refresh.ts'
import { USABLE_FILE } from '../works/versions.ts'
import { pagesAmong, segmentsOf } from './contents.ts'
import { level, photoFacts } from './levels.ts'
import { markUnreadable, warningOf } from './problems.ts'

/** What `MediaFile.pages` holds. */
export type PageListing = { fingerprint: string; count: number; damaged: DamagedFile[] }

type Comic = Pick<MediaFile, 'id' | 'sourceId' | 'path' | 'size' | 'modifiedMs'> & {
  workId: string
  fingerprint: string
}

interface Pages {
  levels: Level[]
  damaged: DamagedFile[]
}

export function listingOf(file: Pick<MediaFile, 'pages'>): PageListing | null {
  return file.pages as PageListing | null
}

/** Goes by what is stored, so it also finishes what an interrupted scan left. */
export async function listNewPages(
  foundations: Foundations,
  target: Pick<ScanTarget, 'source' | 'storage' | 'signal'>,
  onProgress: (done: number, total: number) => void,
): Promise<void> {
  const comics = await unlistedComics(foundations, target.source.id)
  for (const [done, comic] of comics.entries()) {
    onProgress(done, comics.length)
    const pages = await withOpenFile({ storage: target.storage, path: comic.path }, async (file) =>
      file.size === Number(comic.size) ? readPages(file, comic, target.signal) : null,
    ).catch((error: unknown) => {
      target.signal.throwIfAborted()
      foundations.log.warn({ fileId: comic.id }, `The pages of a comic could not be listed: ${messageOf(error)}`)
      return null
    })
    // A file that has changed or gone meanwhile is left to the next scan.
    if (pages !== null) await storePages(foundations, comic, pages)
  }
}

async function unlistedComics({ db }: Foundations, sourceId: string): Promise<Comic[]> {
  const files = await db.read.mediaFile.findMany({ where: { sourceId, container: COMIC_CONTAINER, ...USABLE_FILE } })
  const unlisted: Comic[] = []
  for (const batch of inBatches(files)) {
    const where = { parentId: { in: batch.flatMap((file) => file.workId ?? []) }, present: true }
    const counts = await db.read.work.groupBy({ by: ['parentId'], where, _count: true })
    for (const { workId, fingerprint, ...file } of batch) {
      const count = counts.find((row) => row.parentId === workId)?._count ?? 0
      const listing = listingOf(file)
      const isCurrent = listing?.fingerprint === fingerprint && listing?.count === count
      // A file loses its warning whenever it is read again, as after a move.
      const isListed = isCurrent && file.warning === warningOf(listing.damaged)
      if (!isListed && workId !== null && fingerprint !== null) unlisted.push({ ...file, workId, fingerprint })
    }
    await new Promise(setImmediate)
  }
  return unlisted
}

async function readPages(archive: Bytes, { fingerprint }: Comic, signal: AbortSignal): Promise<Pages> {
  const pages: Pages = { levels: [], damaged: [] }
  const uses = new Map<string, number>()
  for (const entry of pagesAmong(await listArchive(archive))) {
    signal.throwIfAborted()
    const name = segmentsOf(entry.name).join('/')
    // An archive may hold one name twice.
    const use = (uses.get(name) ?? 0) + 1
    uses.set(name, use)
    try {
      const header = await readPhotoHeader(await openEntry(archive, entry))
      const facts = { ...photoFacts(header, fingerprint), page: entry, number: pages.levels.length + 1 }
      pages.levels.push({
        ...level('PHOTO', `page:${use}:${name}`, readableBaseName(name)),
        local: { facts, via: 'header' },
      })
    } catch (error) {
      if (!(error instanceof VelourError) || error.code !== 'UNREADABLE_MEDIA') throw error
      pages.damaged.push({ name, reason: error.message })
    }
  }
  return pages
}

async function storePages(foundations: Foundations, comic: Comic, { levels, damaged }: Pages): Promise<void> {
  const { db, events } = foundations
  if (levels.length === 0) {
    return markUnreadable(foundations, comic, `None of its pages can be read. ${damaged[0]?.reason ?? ''}`.trim())
  }
  const unchanged = { id: comic.id, workId: comic.workId, fingerprint: comic.fingerprint }
  for (const batch of inBatches(levels)) {
    await db.write(async (tx) => {
      if ((await tx.mediaFile.count({ where: unchanged })) > 0) await storeBatch(tx, comic, batch)
    })
    await new Promise(setImmediate)
  }
  const pages: PageListing = { fingerprint: comic.fingerprint, count: levels.length, damaged }
  await db.write(async (tx) => {
    await tx.mediaFile.updateMany({ where: unchanged, data: { pages, warning: warningOf(damaged) } })
    await refreshWorks(tx, [comic.workId])
  })
  events.emit('libraryChanged', comic.sourceId)
}

/** For damage that the page's header did not show. The page keeps its place. */
export async function noteDamagedPage({ db }: Foundations, { id }: MediaFile, page: DamagedFile): Promise<void> {
  await db.write(async (tx) => {
    const file = await tx.mediaFile.findUnique({ where: { id } })
    const listing = file && listingOf(file)
    if (!listing || listing.damaged.some(({ name }) => name === page.name)) return
    const damaged = [...listing.damaged, page]
    await tx.mediaFile.update({ where: { id }, data: { pages: { ...listing, damaged }, warning: warningOf(damaged) } })
  })
}

async function storeBatch(tx: Transaction, { id: fileId, sourceId, workId }: Comic, levels: Level[]): Promise<void> {
  const seekers = levels.map((page) => ({ fileId, sourceId, duration: null, levels: [page] }))
  const { stale } = await findOrMakeWorks(tx, seekers, workId)
  await refreshWorks(tx, stale)
}
