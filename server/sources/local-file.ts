// A scan opens every new file. Plain descriptors cost it half of what Node's file handles do.
import fs from 'node:fs'
import { promisify } from 'node:util'
import { followLink } from './links.ts'
import type { OpenFile } from './storage.ts'

const READ_NO_LINK = fs.constants.O_RDONLY | fs.constants.O_NOFOLLOW

const open = promisify(fs.open)
const fstat = promisify(fs.fstat)
const read = promisify(fs.read)
const close = promisify(fs.close)

/** Opens a file to read, or what it links to if `followLink` allows that. */
export async function openDescriptor(location: string | Buffer): Promise<number> {
  // Few files are links, so only one that fails to open is looked at. Windows would follow a link without failing.
  const plain = process.platform === 'win32' ? null : await open(location, READ_NO_LINK).catch(() => null)
  // A file may be swapped for a link between its check and its opening.
  return plain ?? open(await followLink(location), READ_NO_LINK)
}

export async function openLocalFile(location: string | Buffer): Promise<OpenFile> {
  const descriptor = await openDescriptor(location)
  try {
    return fileBehind(descriptor, (await fstat(descriptor)).size)
  } catch (error) {
    await close(descriptor)
    throw error
  }
}

/** The number of a closed descriptor goes to the next file that is opened, so no read may outlast the closing. */
function fileBehind(descriptor: number, size: number): OpenFile {
  const reads = new Set<Promise<Buffer>>()
  let closing: Promise<void> | undefined
  return {
    size,
    read(position: number, length: number): Promise<Buffer> {
      if (closing) return Promise.reject(new Error('The file is closed.'))
      const reading = readFully(descriptor, position, Math.max(0, Math.min(length, size - position)))
      reads.add(reading)
      return reading.finally(() => reads.delete(reading))
    },
    close(): Promise<void> {
      closing ??= Promise.allSettled(reads).then(() => close(descriptor))
      return closing
    },
  }
}

async function readFully(descriptor: number, position: number, length: number): Promise<Buffer> {
  const buffer = Buffer.allocUnsafe(length)
  let filled = 0
  while (filled < length) {
    const { bytesRead } = await read(descriptor, buffer, filled, length - filled, position + filled)
    if (bytesRead === 0) break
    filled += bytesRead
  }
  return buffer.subarray(0, filled)
}
