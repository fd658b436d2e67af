// The thread behind read-ahead.ts. Each message is a list of files, and its reply has their headers and names.
import fs from 'node:fs'
import path from 'node:path'
import { parentPort, workerData } from 'node:worker_threads'
import PQueue from 'p-queue'
import { takeFingerprint } from '../../media/fingerprint.ts'
import { parseHeader } from '../../media/plain-header.ts'
import { openLocalFile } from '../../sources/local-file.ts'
import { onDisk } from '../../sources/local-listing.ts'
import type { OpenFile } from '../../sources/storage.ts'
import { identifyIn, type NamedSource } from './placement.ts'
import type { EarlyReading } from './read-ahead.ts'

type Open = (location: string | Buffer) => OpenFile | Promise<OpenFile>

const FILES_AT_ONCE = 8
/** A drive that needs longer than this for 50 files is worth asking for several at a time. */
const QUICK_MS = 150

const source = workerData as NamedSource
let isDriveQuick = false

/** Null for a file that is odd in any way. The scan then reads it itself, and so learns what is wrong with it. */
async function read(relative: string, open: Open): Promise<EarlyReading | null> {
  let opened: OpenFile | undefined
  try {
    opened = await open(onDisk(path.join(source.location, relative)))
    const { fingerprint, file } = await takeFingerprint(opened)
    const header = await parseHeader(file)
    return header && { media: { fingerprint, ...header }, named: identifyIn(source, relative) }
  } catch {
    return null
  } finally {
    await opened?.close()
  }
}

/** Waiting for each call here costs less than handing it to Node's pool. It opens no link. */
function openBlocking(location: string | Buffer): OpenFile {
  const descriptor = fs.openSync(location, fs.constants.O_RDONLY | fs.constants.O_NOFOLLOW)
  const { size } = fs.fstatSync(descriptor)
  return {
    size,
    read(position: number, length: number): Promise<Buffer> {
      const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - position)))
      const isWhole = fs.readSync(descriptor, buffer, 0, buffer.length, position) === buffer.length
      return isWhole ? Promise.resolve(buffer) : Promise.reject(new Error('The file has changed.'))
    },
    close: () => Promise.resolve(fs.closeSync(descriptor)),
  }
}

async function answer(files: string[]): Promise<void> {
  const startedAt = performance.now()
  const open = isDriveQuick ? openBlocking : openLocalFile
  const queue = new PQueue({ concurrency: FILES_AT_ONCE })
  const readings = await queue.addAll(files.map((file) => () => read(file, open)))
  // Windows would follow a link.
  isDriveQuick = performance.now() - startedAt < QUICK_MS && process.platform !== 'win32'
  parentPort?.postMessage(readings)
}

parentPort?.on('message', (files: string[]) => void answer(files))
