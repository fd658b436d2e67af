import { VelourError } from '../errors.ts'
import type { StoredFile } from './storage.ts'

/** Reads a small file, such as a sidecar, and refuses a large one before reading any of it. */
export async function readWhole({ storage, path }: StoredFile, largestBytes: number): Promise<Buffer> {
  const file = await storage.open(path)
  try {
    if (file.size > largestBytes) {
      throw new VelourError('UNREADABLE_MEDIA', `The file is larger than the limit of ${largestBytes / 1024} KiB.`)
    }
    return await file.read(0, file.size)
  } finally {
    await file.close()
  }
}
