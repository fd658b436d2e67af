// What every upload goes through, whichever way its bytes travel.
import { z } from 'zod'
import type { Viewer } from '../../accounts/viewer.ts'
import type { Database } from '../../db/database.ts'
import type { Prisma, Source, Upload } from '../../db/models.ts'
import { messageOf, notFound, VelourError } from '../../errors.ts'
import type { Foundations } from '../../foundations.ts'
import { checkInput } from '../../input.ts'
import { pathIn } from '../../library/scan/file-types.ts'
import { findSource } from '../../library/sources/queries.ts'
import { isRemote } from '../../sources/kinds.ts'
import {
  checkDestination,
  checkOwnPaths,
  checkRoom,
  describeSize,
  requireDestination,
  requireUploader,
  statIfThere,
} from '../destinations.ts'
import { splitFilename, tidyFolder } from '../names.ts'
import { changeUpload, dropBytes, expiry, SIZE_UNKNOWN } from './area.ts'
import { parseChecksum } from './checksum.ts'

const MOST_UNFINISHED = 200
const MOST_LISTED = 100

// PostgreSQL cannot store a NUL.
const typedText = z
  .string('It is missing')
  .overwrite((text) => text.replaceAll('\0', ''))
  .trim()

const optional = (longest: number): z.ZodType<string | null> =>
  typedText
    .normalize()
    .max(longest)
    .nullish()
    .transform((text) => text || null)

const sizeShape = z.number().min(1, 'The file is empty').multipleOf(1)

const requestShape = z.object({
  filename: typedText.min(1, 'It is empty').max(2000),
  sourceId: typedText,
  size: sizeShape.optional().transform((size) => size ?? SIZE_UNKNOWN),
  folder: optional(2000),
  title: optional(500),
  description: optional(5000),
  checksum: optional(200),
  resumeKey: optional(100),
})

export interface UploadServices extends Foundations {
  uploadLimitBytes: number
}

export interface Admitted {
  destination: Source
  row: Omit<Prisma.UploadCreateInput, 'id'> & { folder: string }
}

/** Checks a new upload before any of its bytes are sent. */
export async function admitUpload(services: UploadServices, viewer: Viewer, input: object): Promise<Admitted> {
  const { db } = services
  await requireUploader(db, viewer)
  const request = checkInput(requestShape, input)
  const checksum = request.checksum && parseChecksum(request.checksum)
  const destination = checkDestination(await findSource(db, viewer, request.sourceId))
  const checkSize = await sizeCheckFor(services, destination)
  checkSize(request.size)
  if ((await db.read.upload.count({ where: { ...own(viewer), state: 'RECEIVING' } })) >= MOST_UNFINISHED) {
    throw new VelourError('LIMIT_EXCEEDED', `You have ${MOST_UNFINISHED} unfinished uploads. Finish or cancel some.`)
  }
  const folder = destination.recursive ? tidyFolder(request.folder ?? '') : ''
  await checkOwnPaths(services, destination, [folder])
  return { destination, row: { ...request, folder, checksum, userId: viewer.userId, expiresAt: expiry() } }
}

/** Returns a function that refuses a file which is over the limit, or for which the destination has no room now. */
export async function sizeCheckFor(
  { storages, uploadLimitBytes }: UploadServices,
  destination: Source,
): Promise<(size: number) => void> {
  // A drive that cannot say is found out when the file is moved, and the file is kept until then.
  const free = await storages
    .of(destination)
    .freeBytes()
    .catch(() => null)
  return (size) => {
    if (size > uploadLimitBytes) {
      throw new VelourError('TOO_LARGE', `The file is larger than the limit of ${describeSize(uploadLimitBytes)}.`)
    }
    checkRoom(`"${destination.name}"`, free, size)
  }
}

/** For an upload that was begun without its size. */
export async function declareSize(
  services: UploadServices,
  viewer: Viewer,
  upload: Upload,
  size: number,
): Promise<void> {
  checkInput(z.object({ size: sizeShape }), { size })
  const checkSize = await sizeCheckFor(services, await requireDestination(services.db, viewer, upload.sourceId))
  checkSize(size)
  await changeUpload(services, upload, { size })
}

function own({ userId }: Viewer): Prisma.UploadWhereInput {
  return { userId, expiresAt: { gt: new Date() } }
}

/** The unfinished ones and the latest of the rest, newest first. */
export async function listUploads(db: Database, viewer: Viewer): Promise<Upload[]> {
  const newest = (state: Prisma.UploadWhereInput['state'], take: number): Promise<Upload[]> =>
    db.read.upload.findMany({ where: { ...own(viewer), state }, orderBy: { id: 'desc' }, take })
  return [...(await newest('RECEIVING', MOST_UNFINISHED)), ...(await newest({ not: 'RECEIVING' }, MOST_LISTED))]
}

/** Nobody else's upload exists for a user, not even for an admin. */
export async function requireUpload(db: Database, viewer: Viewer, id: string): Promise<Upload> {
  const upload = await db.read.upload.findFirst({ where: { id, ...own(viewer) } })
  if (upload === null) throw notFound('upload')
  return upload
}

/** Cancels an unfinished upload, or forgets a finished one, whose file stays in its source. */
export async function removeUpload(foundations: Foundations, viewer: Viewer, id: string): Promise<void> {
  const { db, jobs, log } = foundations
  await requireUpload(db, viewer, id)
  await jobs.cancelSubject(id)
  const upload = await db.write((tx) => tx.upload.update({ where: { id }, data: { expiresAt: new Date() } }))
  try {
    await dropBytes(foundations, upload)
    await db.write((tx) => tx.upload.deleteMany({ where: { id } }))
  } catch (error) {
    // It has expired, so the next tidying tries again.
    log.warn(`The bytes of a cancelled upload could not be removed yet: ${messageOf(error)}`)
  }
}

/** Hands an upload whose bytes have all been sent to a job. */
export async function queueUpload({ db, jobs }: Foundations, upload: Upload): Promise<void> {
  const { id, sourceId, filename } = upload
  const source = await db.read.source.findUnique({ where: { id: sourceId } })
  const title = `Add ${splitFilename(filename).stem} to ${source?.name ?? 'a removed source'}`
  await jobs.add({
    kind: 'UPLOAD',
    input: { uploadId: id, remote: source !== null && isRemote(source) },
    title,
    subject: id,
  })
  // Only now, so that an upload that is being processed always has a job.
  await db.write((tx) => tx.upload.updateMany({ where: { id, state: 'RECEIVING' }, data: { state: 'PROCESSING' } }))
}

/** Gives an upload the first of `Name.ext`, `Name (2).ext`… that no file has and no other upload is about to take. */
export async function claimPath(
  { db, storages }: Foundations,
  destination: Source,
  { id, filename, folder }: Upload,
  extension: string,
): Promise<string> {
  const { stem } = splitFilename(filename)
  for (let copy = 1; ; copy++) {
    const path = pathIn(folder, `${stem}${copy > 1 ? ` (${copy})` : ''}.${extension}`)
    if ((await statIfThere(storages.of(destination), path)) !== null) continue
    // In one write, since a phone gives many files the same name, and they are sent side by side.
    const isClaimed = await db.write(async (tx) => {
      const rivals = { id: { not: id }, sourceId: destination.id, path, expiresAt: { gt: new Date() } }
      if ((await tx.upload.count({ where: { ...rivals, state: { in: ['RECEIVING', 'PROCESSING'] } } })) > 0)
        return false
      await tx.upload.update({ where: { id }, data: { path } })
      return true
    })
    if (isClaimed) return path
  }
}
