// Finishes moves that no single scan saw whole: a copy appeared, perhaps in another source, and became a work of its
// own. Once the original has gone, the older work takes it over.
import type { Transaction } from '../../db/database.ts'
import type { MediaFile, Prisma, Work } from '../../db/models.ts'
import { inBatches } from '../batches.ts'
import { mergeInto } from '../works/merge.ts'
import { refreshWorks } from '../works/refresh.ts'
import { USABLE_FILE } from '../works/versions.ts'
import { adoptEmptiedParents, saysLess } from './rename.ts'
import { SCANNED_ORIGINS } from './store-facts.ts'

const KNOWN_BY_PATH: Work['kind'][] = ['VIDEO', 'PHOTO', 'GALLERY']
/** A range on an index. ";" follows ":". */
const ANY_CONTENT_KEY = { gt: 'content:', lt: 'content;' }

/** A retagged copy has another fingerprint, and the same soundprint. */
type Prints = { fingerprint: string | null; soundprint?: string | null }

type Copy = MediaFile & { work: Work }

/** For files that have just gone. */
export async function reuniteWithCopies(tx: Transaction, vanishedIds: string[]): Promise<void> {
  const gone = { id: { in: vanishedIds }, missing: true, inDataFolder: false }
  for (const file of await tx.mediaFile.findMany({ where: gone })) {
    const copy = await newestCopy(tx, file)
    if (copy === null) continue
    await handOverConversions(tx, file, copy)
    const abandoned = await tx.work.findFirst({ where: { files: { some: { id: file.id } }, present: false } })
    if (abandoned !== null && copy.addedAt > file.addedAt) await takeOver(tx, abandoned, copy, file.pinned)
  }
}

/** For files that have just appeared. Their originals may have gone during this scan, or with their whole source. */
export async function reuniteWithOriginals(tx: Transaction, files: Prints[]): Promise<void> {
  if (files.length === 0) return
  await reuniteWithMissing(tx, files)
  await reuniteWithRemoved(tx, files)
}

async function reuniteWithMissing(tx: Transaction, files: Prints[]): Promise<void> {
  // There is seldom any, and asking that costs far less than asking for a hundred prints.
  if (!(await tx.mediaFile.findFirst({ where: { missing: true }, select: { id: true } }))) return
  // Put this way, SQLite goes by the prints, and not through every missing file.
  const where = { ...copiesOf(files), missing: { not: false } }
  const goneIds = (await tx.mediaFile.findMany({ where, select: { id: true } })).map((file) => file.id)
  for (const ids of inBatches(goneIds)) await reuniteWithCopies(tx, ids)
}

async function reuniteWithRemoved(tx: Transaction, files: Prints[]): Promise<void> {
  if (!(await tx.workKey.findFirst({ where: { key: ANY_CONTENT_KEY }, select: { key: true } }))) return
  const contentKeys = files.flatMap(({ fingerprint }) => fingerprint ?? []).map(contentKey)
  for (const { key, workId } of await tx.workKey.findMany({ where: { key: { in: contentKeys } } })) {
    await tx.workKey.deleteMany({ where: { key } })
    const abandoned = await tx.work.findFirst({ where: { id: workId, present: false } })
    const copy = await newestCopy(tx, { fingerprint: key.slice(contentKey('').length) })
    if (abandoned !== null && copy !== null) await takeOver(tx, abandoned, copy, false)
  }
}

/** A plain video, a photo or a comic is known by its path, so before its row goes it gets a key that holds anywhere. */
export async function rememberContents(tx: Transaction, fileIds: string[]): Promise<void> {
  const where = { id: { in: fileIds }, inDataFolder: false, work: { kind: { in: KNOWN_BY_PATH } } }
  for (const { fingerprint, workId } of await tx.mediaFile.findMany({ where })) {
    if (fingerprint === null || workId === null) continue
    const key = { key: contentKey(fingerprint), year: 0 }
    await tx.workKey.upsert({ where: { key_year: key }, create: { ...key, workId }, update: { workId } })
  }
}

function contentKey(fingerprint: string): string {
  return `content:${fingerprint}`
}

function copiesOf(files: Prints[]): Prisma.MediaFileWhereInput {
  const fingerprints = files.flatMap(({ fingerprint }) => fingerprint ?? [])
  const soundprints = files.flatMap(({ soundprint }) => soundprint ?? [])
  const sameBytes = { fingerprint: { in: fingerprints } }
  return soundprints.length === 0 ? sameBytes : { OR: [sameBytes, { soundprint: { in: soundprints } }] }
}

async function newestCopy(tx: Transaction, file: Prints): Promise<Copy | null> {
  if (file.fingerprint === null) return null
  const where = { ...copiesOf([file]), inDataFolder: false, ...USABLE_FILE, missing: { not: true } }
  const copy = await tx.mediaFile.findFirst({ where, include: { work: true }, orderBy: { addedAt: 'desc' } })
  return copy?.work ? { ...copy, work: copy.work } : null
}

/** Left behind, a converted copy would go on showing a film that has moved to a private source. */
async function handOverConversions(tx: Transaction, original: MediaFile, copy: Copy): Promise<void> {
  const data = { originalId: copy.id, sourceId: copy.sourceId, workId: copy.workId }
  const { count } = await tx.mediaFile.updateMany({ where: { originalId: original.id, inDataFolder: true }, data })
  if (count > 0) await refreshWorks(tx, [original.workId, copy.workId])
}

async function takeOver(tx: Transaction, abandoned: Work, copy: Copy, pinned: boolean): Promise<void> {
  const { id: workId } = abandoned
  const { kind, parentId } = copy.work
  const renames = !pinned && parentId !== workId && !saysLess(copy.work, abandoned)
  if (renames) {
    // The old name is set free, so that the next file to bear it does not inherit this history.
    await tx.workKey.deleteMany({ where: { workId } })
    await tx.workFacts.deleteMany({ where: { workId, origin: { in: SCANNED_ORIGINS } } })
  }
  if (renames || abandoned.parentId === copy.work.id) {
    await tx.work.update({ where: { id: workId }, data: { kind, parentId } })
  }
  await mergeInto(tx, workId, copy.work.id)
  if (renames) await adoptEmptiedParents(tx, abandoned.parentId, parentId, copy.addedAt)
  await refreshWorks(tx, [abandoned.parentId])
}
