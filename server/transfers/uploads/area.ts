// Where an upload's bytes wait: in the data folder, or as parts in the store that a browser sends them to.
import fs from 'node:fs/promises'
import path from 'node:path'
import type { DataFolder } from '../../data-folder.ts'
import { Prisma, type Upload } from '../../db/models.ts'
import type { Foundations } from '../../foundations.ts'
import type { Sending } from '../delivery.ts'
import { sizeOf } from '../local-files.ts'
import { nextPart, tidyStore } from '../parts.ts'

/** How long an upload is kept after it was last touched. */
export const KEPT_MS = 24 * 3_600_000

/** The size of an upload whose tus client has yet to tell it. No real upload is empty. */
export const SIZE_UNKNOWN = 0

/** `joined` is set once the parts have become a file in the store, which is then yet to be checked. */
export type Direct = Sending & { joined: boolean }

export function directOf(upload: Upload): Direct | null {
  return upload.direct as Direct | null
}

/** It has no extension, so that nothing can judge it by one. */
export function waitingFile(folders: DataFolder, { id }: Pick<Upload, 'id'>): string {
  return path.join(folders.uploads, id)
}

export function expiry(): Date {
  return new Date(Date.now() + KEPT_MS)
}

export function changeUpload({ db }: Foundations, { id }: Upload, data: Prisma.UploadUpdateInput): Promise<Upload> {
  return db.write((tx) => tx.upload.update({ where: { id }, data: { expiresAt: expiry(), ...data } }))
}

export async function bytesReceived(folders: DataFolder, upload: Upload): Promise<number> {
  if (upload.state !== 'RECEIVING') return upload.size
  const direct = directOf(upload)
  if (direct !== null) return nextPart(upload.size, direct.tags.length)?.start ?? upload.size
  return (await sizeOf(waitingFile(folders, upload))) ?? 0
}

/** Removes whatever has not been accepted into the source. */
export async function dropBytes(foundations: Foundations, upload: Upload): Promise<void> {
  const { db, folders } = foundations
  const file = waitingFile(folders, upload)
  await fs.rm(file, { force: true })
  await fs.rm(`${file}.version`, { force: true })
  if (directOf(upload) === null) return
  await dropFromStore(foundations, upload)
  await db.write((tx) => tx.upload.updateMany({ where: { id: upload.id }, data: { direct: Prisma.DbNull } }))
}

export async function dropFromStore({ db, storages }: Foundations, upload: Upload): Promise<void> {
  const direct = directOf(upload)
  const source = await db.read.source.findUnique({ where: { id: upload.sourceId } })
  if (direct === null || source === null) return
  const written = { ...direct, replace: false }
  await tidyStore(storages, source, (multipart, signal) =>
    direct.joined ? multipart.remove(written, signal) : multipart.abort(written, signal),
  )
}
