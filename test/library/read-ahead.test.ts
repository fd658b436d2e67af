import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { identifyIn } from '../../server/library/scan/placement.ts'
import { ReadAhead } from '../../server/library/scan/read-ahead.ts'
import { takeFingerprint } from '../../server/media/fingerprint.ts'
import { parseHeader } from '../../server/media/plain-header.ts'
import { openLocalFile } from '../../server/sources/local-file.ts'
import { put, tempFolder } from '../support/files.ts'
import { putVideos } from '../support/media.ts'

const FILMS = ['Harbour.mkv', 'Amélie/Film.MP4']
const ODD = ['Empty.mkv', 'Text.mp4', 'Link.mkv']
const MISSING = Array.from({ length: 1000 }, (_, n) => `${n}.mkv`)
let root: string

beforeAll(async () => {
  root = await putVideos(tempFolder(), ...FILMS)
  put(path.join(root, 'Empty.mkv'), '')
  put(path.join(root, 'Text.mp4'), 'It is no film.')
  fs.copyFileSync(path.join(root, 'Harbour.mkv'), path.join(root, 'secret.key'))
  fs.symlinkSync('secret.key', path.join(root, 'Link.mkv'))
})

async function readHere(name: string) {
  const opened = await openLocalFile(path.join(root, name))
  const { fingerprint, file } = await takeFingerprint(opened)
  const header = await parseHeader(file)
  await opened.close()
  return { media: { fingerprint, ...header }, named: identifyIn({ location: root, category: 'MOVIES' }, name) }
}

it('reads in its thread what a scan would read itself, and leaves odd files to the scan', async () => {
  const built = await import(path.resolve('dist/server/library/scan/read-ahead.js'))
  const ahead = new built.ReadAhead({ location: root, category: 'MOVIES' })
  // The first are read through Node's pool, and the last after the drive has proved quick.
  const [first, last] = FILMS as [string, string]
  expect(ahead.begin([first, ...MISSING, ...ODD, 'Old.avi', last])).toBe(true)
  expect(await ahead.take(first)).toEqual(await readHere(first))
  for (const name of [...MISSING, ...ODD, 'Old.avi']) expect(await ahead.take(name)).toBeNull()
  expect(await ahead.take(last)).toEqual(await readHere(last))
  ahead.close()
})

it('leaves every file to the scan when there are few, or when its thread cannot start', async () => {
  const ahead = new ReadAhead({ location: root, category: 'MOVIES' })
  expect(ahead.begin(FILMS)).toBe(false)
  expect(ahead.begin([...FILMS, ...MISSING])).toBe(true)
  for (const name of FILMS) expect(await ahead.take(name)).toBeNull()
  ahead.close()
})
