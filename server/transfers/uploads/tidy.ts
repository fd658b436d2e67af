import fs from 'node:fs/promises'
import path from 'node:path'
import { Prisma, type Upload } from '../../db/models.ts'
import { messageOf } from '../../errors.ts'
import type { Foundations } from '../../foundations.ts'
import { keyOf } from '../../jobs/open-jobs.ts'
import { bytesReceived, dropBytes, KEPT_MS, SIZE_UNKNOWN } from './area.ts'
import { queueUpload } from './uploads.ts'

/** How long a store that does not answer is asked to drop an upload's parts. */
const GIVE_UP_AFTER_MS = 7 * KEPT_MS

export async function tidyUploads(foundations: Foundations): Promise<void> {
  const { db } = foundations
  const now = new Date()
  const unfinished: Prisma.UploadWhereInput[] = [
    { state: { in: ['RECEIVING', 'PROCESSING'] } },
    { direct: { not: Prisma.DbNull } },
  ]
  for (const upload of await db.read.upload.findMany({ where: { OR: [...unfinished, { expiresAt: { lte: now } }] } })) {
    await tidyUpload(foundations, upload, now).catch((error: unknown) => {
      foundations.log.warn(`An upload could not be tidied away yet: ${messageOf(error)}`)
    })
  }
  const forgotten = {
    state: { not: 'PROCESSING' },
    expiresAt: { lt: new Date(Date.now() - GIVE_UP_AFTER_MS) },
  } as const
  if ((await db.read.upload.count({ where: forgotten })) > 0) {
    await db.write((tx) => tx.upload.deleteMany({ where: forgotten }))
  }
  await removeStrays(foundations)
}

async function tidyUpload(foundations: Foundations, upload: Upload, now: Date): Promise<void> {
  const { db, folders } = foundations
  if (upload.state === 'PROCESSING') return followJob(foundations, upload)
  // The server stopped between the last byte and the job.
  const mayBeWhole = upload.state === 'RECEIVING' && upload.size !== SIZE_UNKNOWN
  const isWhole = mayBeWhole && (await bytesReceived(folders, upload)) === upload.size
  if (isWhole) return queueUpload(foundations, upload)
  const hasExpired = upload.expiresAt <= now
  if (hasExpired || upload.state === 'REFUSED') await dropBytes(foundations, upload)
  if (hasExpired) await db.write((tx) => tx.upload.deleteMany({ where: { id: upload.id } }))
}

/** A job that is cancelled, or runs out of attempts, cannot tell its upload so. */
async function followJob(foundations: Foundations, upload: Upload): Promise<void> {
  const { db } = foundations
  const jobs = await db.read.job.findMany({ where: { key: keyOf('UPLOAD', upload.id) }, orderBy: { id: 'desc' } })
  if (jobs.some(({ state }) => state === 'QUEUED' || state === 'RUNNING')) return
  const isCancelled = jobs[0]?.state === 'CANCELLED'
  const data = isCancelled
    ? ({ state: 'REFUSED', error: 'It was cancelled before it reached the library.' } as const)
    : ({ state: 'FAILED', error: 'It could not be stored. An admin can retry its job.' } as const)
  const { count } = await db.write((tx) =>
    tx.upload.updateMany({ where: { id: upload.id, state: 'PROCESSING' }, data }),
  )
  if (isCancelled && count > 0) await dropBytes(foundations, upload)
}

/** A row is always made before its file. */
async function removeStrays({ db, folders }: Foundations): Promise<void> {
  for (const name of await fs.readdir(folders.uploads)) {
    const where: Prisma.UploadWhereInput = { id: path.parse(name).name, state: { notIn: ['COMPLETED', 'REFUSED'] } }
    if ((await db.read.upload.count({ where })) === 0) await fs.rm(path.join(folders.uploads, name), { force: true })
  }
}
