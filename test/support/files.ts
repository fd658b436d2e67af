import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterThisFile } from './clean-up.ts'

/** An empty folder that is removed when the test file ends. */
export function tempFolder() {
  const parent = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'velour-test-')))
  afterThisFile(() => fs.rmSync(parent, { recursive: true, force: true, maxRetries: 3 }))
  // Scans read the name of a source's own folder, so it must be one that says nothing.
  const folder = path.join(parent, 'media')
  fs.mkdirSync(folder)
  return folder
}

let filesWritten = 0

/** Makes a file look fully copied, so that a scan does not wait for it to stop growing. */
export function backdate(file: fs.PathLike) {
  const time = new Date(Date.now() - 3_600_000 + filesWritten++)
  fs.utimesSync(file, time, time)
}

export function put(file: string, content: string | Buffer) {
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(file, content)
  backdate(file)
  return file
}

export function move(from: string, to: string) {
  fs.mkdirSync(path.dirname(to), { recursive: true })
  fs.renameSync(from, to)
}
