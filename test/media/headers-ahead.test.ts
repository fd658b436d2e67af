import path from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { HeadersAhead, headersAheadOf } from '../../server/media/headers-ahead.ts'
import { takeFingerprint } from '../../server/media/fingerprint.ts'
import { parseHeader } from '../../server/media/plain-header.ts'
import { openLocalFile } from '../../server/sources/local-file.ts'
import { put, tempFolder } from '../support/files.ts'
import { putVideos } from '../support/media.ts'

const FILMS = ['Harbour.mkv', 'Amélie/Film.MP4']
const ODD = ['Empty.mkv', 'Text.mp4', 'Gone.mkv']
let root: string

beforeAll(async () => {
  root = await putVideos(tempFolder(), ...FILMS)
  put(path.join(root, 'Empty.mkv'), '')
  put(path.join(root, 'Text.mp4'), 'It is no film.')
})

async function readHere(name: string) {
  const opened = await openLocalFile(path.join(root, name))
  const { fingerprint, file } = await takeFingerprint(opened)
  const header = await parseHeader(file)
  await opened.close()
  return { fingerprint, ...header }
}

it('reads in its thread what a scan would read itself, and leaves odd files to the scan', async () => {
  const built = await import(path.resolve('dist/server/media/headers-ahead.js'))
  const missing = Array.from({ length: 1000 }, (_, n) => `${n}.mkv`)
  const headers = built.headersAheadOf(root, [...ODD, ...missing, 'Old.avi', ...FILMS])
  for (const name of [...ODD, ...missing, 'Old.avi']) expect(await headers.take(name)).toBeNull()
  for (const name of FILMS) expect(await headers.take(name)).toEqual(await readHere(name))
  headers.close()
})

it('leaves every file to the scan when its thread cannot start, or when there are few', async () => {
  const headers = new HeadersAhead(root, FILMS)
  for (const name of FILMS) expect(await headers.take(name)).toBeNull()
  headers.close()
  expect(headersAheadOf(root, FILMS)).toBeUndefined()
})
