import { createHash } from 'node:crypto'
import type { OpenFile } from '../sources/storage.ts'

const END_BYTES = 64 * 1024

export interface Fingerprinted {
  fingerprint: string
  /** The same file, but reads within its two ends, where headers are, cost nothing more. */
  file: OpenFile
}

/** Recognises a file under any name by its size, its first 64 KiB and its last 64 KiB. */
export async function takeFingerprint(file: OpenFile): Promise<Fingerprinted> {
  const tailStart = Math.max(0, file.size - END_BYTES)
  const head = await file.read(0, END_BYTES)
  const tail = tailStart === 0 ? head : await file.read(tailStart, END_BYTES)
  const hash = createHash('sha256').update(`${file.size}\n`).update(head).update(tail)

  function read(position: number, length: number): Promise<Buffer> {
    if (position + length <= head.length) return Promise.resolve(head.subarray(position, position + length))
    if (position < tailStart) return file.read(position, length)
    return Promise.resolve(tail.subarray(position - tailStart, position - tailStart + length))
  }
  return { fingerprint: hash.digest('hex').slice(0, 32), file: { ...file, read } }
}
