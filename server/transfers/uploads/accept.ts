// Judges an upload once all its bytes have been sent, and removes what it refuses.
import { Prisma, type Source, type Upload } from '../../db/models.ts'
import { systemCodeOf, VelourError } from '../../errors.ts'
import type { Foundations } from '../../foundations.ts'
import type { StoredFile } from '../../sources/storage.ts'
import { joinParts } from '../deliver.ts'
import { checkRoom, checkTakes, freeBytesIn, statIfThere } from '../destinations.ts'
import { fetchFile } from '../fetch-file.ts'
import { fittingExtension, judge } from '../judge.ts'
import { asStored } from '../local-files.ts'
import { splitFilename } from '../names.ts'
import { type PartsCall, partsOf } from '../parts.ts'
import { changeUpload, type Direct, directOf, dropBytes, dropFromStore, waitingFile } from './area.ts'
import { verifyChecksum } from './checksum.ts'
import { checkNotOthersArtwork, OthersArtwork } from './others-artwork.ts'

const REFUSALS = ['UNREADABLE_MEDIA', 'CHECKSUM_MISMATCH', 'BAD_INPUT']

/** Returns the upload with the extension that fits its content. */
export async function acceptUpload(
  foundations: Foundations,
  upload: Upload,
  destination: Source,
  signal: AbortSignal = new AbortController().signal,
): Promise<Upload> {
  try {
    const direct = directOf(upload)
    if (direct !== null) return await acceptFromStore(foundations, upload, { direct, destination, signal })
    const file = waitingFile(foundations.folders, upload)
    if (upload.checksum !== null) await verifyChecksum(file, upload.checksum, signal)
    const extension = await extensionFor(foundations, upload, destination, asStored(file))
    return await changeUpload(foundations, upload, { extension })
  } catch (error) {
    if (isRefusal(error) && !signal.aborted) await refuseUpload(foundations, upload, error)
    throw error
  }
}

function isRefusal(error: unknown): error is VelourError {
  return error instanceof OthersArtwork || (error instanceof VelourError && REFUSALS.includes(error.code))
}

export async function refuseUpload(foundations: Foundations, upload: Upload, { message }: VelourError): Promise<void> {
  await dropBytes(foundations, await changeUpload(foundations, upload, { state: 'REFUSED', error: message }))
}

async function extensionFor(
  { db, ffmpeg }: Foundations,
  upload: Upload,
  destination: Source,
  file: StoredFile,
): Promise<string> {
  const verdict = await judge(ffmpeg, file)
  // A picture that comes in a folder may be the cover of what comes with it.
  if (verdict.medium !== 'photo' || upload.folder === '') checkTakes(destination, verdict.medium)
  const extension = fittingExtension(verdict, splitFilename(upload.filename).extension)
  if (verdict.medium === 'photo') await checkNotOthersArtwork(db.read, upload, extension)
  return extension
}

async function acceptFromStore(
  foundations: Foundations,
  upload: Upload,
  { direct, destination, signal }: { direct: Direct; destination: Source; signal: AbortSignal },
): Promise<Upload> {
  const { storages, folders } = foundations
  const file = { storage: storages.of(destination).forJob(signal), path: direct.path }
  if (!direct.joined) await join(partsOf(storages, destination), direct, file, upload.size)
  const joined = await changeUpload(foundations, upload, { direct: { ...direct, joined: true } })
  if ((await file.storage.stat(file.path)).size !== upload.size) {
    throw new VelourError('BAD_INPUT', 'The file does not have the size that was announced.')
  }
  const extension = await extensionFor(foundations, upload, destination, file)
  if (file.path.endsWith(`.${extension}`))
    return changeUpload(foundations, upload, { extension, direct: Prisma.DbNull })

  // A store cannot rename, so a file with the wrong extension is fetched, and goes on like any other upload.
  checkRoom('the data folder', await freeBytesIn(folders.uploads), upload.size)
  await fetchFile(file, waitingFile(folders, upload), { signal })
  const fetched = await changeUpload(foundations, upload, { extension, direct: Prisma.DbNull, path: null })
  await dropFromStore(foundations, joined)
  return fetched
}

/** After a crash or a lost answer it may be done already: then the parts are gone, and a file of their size is there. */
async function join(call: PartsCall, direct: Direct, file: StoredFile, size: number): Promise<void> {
  try {
    await joinParts(call, direct)
  } catch (error) {
    if ((await statIfThere(file.storage, file.path))?.size !== size) throw error
    const areGone = await call(direct.path, (multipart, signal) =>
      multipart.listParts({ ...direct, replace: false }, signal),
    ).then(
      () => false,
      (failure: unknown) => systemCodeOf(failure) === 'NOT_FOUND',
    )
    if (!areGone) throw error
  }
}
