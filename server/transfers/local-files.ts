// Files on this machine that are on their way into a source.
import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import fs from 'node:fs/promises'
import path from 'node:path'
import { systemCodeOf } from '../errors.ts'
import { takeFingerprint } from '../media/fingerprint.ts'
import { LocalStorage } from '../sources/local-storage.ts'
import type { StoredFile } from '../sources/storage.ts'
import { withOpenFile } from '../sources/with-open-file.ts'

export function asStored(file: string): StoredFile {
  const folder = path.dirname(file)
  return { storage: new LocalStorage(folder, folder), path: path.basename(file) }
}

/** Null when there is no such file. */
export async function sizeOf(file: string): Promise<number | null> {
  try {
    return (await fs.stat(file)).size
  } catch (error) {
    if (systemCodeOf(error) === 'ENOENT') return null
    throw error
  }
}

/** Adds to a file's end. What came before a failure stays, and all of it is on the drive by the time this returns. */
export async function appendTo(
  file: string,
  chunks: AsyncIterable<Buffer>,
  onChunk?: (bytes: number) => void,
): Promise<void> {
  const handle = await fs.open(file, 'a')
  try {
    for await (const chunk of chunks) {
      await handle.appendFile(chunk)
      onChunk?.(chunk.length)
    }
    await handle.datasync()
  } finally {
    await handle.close()
  }
}

export async function hashOf(file: string, algorithm: string, signal?: AbortSignal): Promise<string> {
  const hash = createHash(algorithm)
  for await (const chunk of createReadStream(file, { signal, highWaterMark: 1024 * 1024 })) hash.update(chunk as Buffer)
  return hash.digest('hex')
}

export async function fingerprintOf(file: StoredFile): Promise<string> {
  return (await withOpenFile(file, takeFingerprint)).fingerprint
}

/** By their sizes and both their ends, which takes two short reads of each. */
export async function looksSame(local: string, other: StoredFile): Promise<boolean> {
  return (await fingerprintOf(asStored(local))) === (await fingerprintOf(other))
}
