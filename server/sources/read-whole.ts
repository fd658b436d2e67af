import { VelourError } from '../errors.ts'
import type { StoredFile } from './storage.ts'
import { withOpenFile } from './with-open-file.ts'

/** Reads a small file, such as a sidecar, and refuses a large one before reading any of it. */
export function readWhole(stored: StoredFile, largestBytes: number): Promise<Buffer> {
  return withOpenFile(stored, (file) => {
    if (file.size > largestBytes) {
      throw new VelourError('UNREADABLE_MEDIA', `The file is larger than the limit of ${largestBytes / 1024} KiB.`)
    }
    return file.read(0, file.size)
  })
}
