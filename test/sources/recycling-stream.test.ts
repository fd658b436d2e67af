import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { fstatSync } from 'node:fs'
import fs from 'node:fs/promises'
import path from 'node:path'
import { Writable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { expect, test } from 'vitest'
import { openDescriptor } from '../../server/sources/local-file.ts'
import { RecyclingStream } from '../../server/sources/recycling-stream.ts'
import { put, tempFolder } from '../support/files.ts'

const bytes = randomBytes(5_000_000)
const file = path.join(tempFolder(), 'film')
put(file, bytes)
const open = () => openDescriptor(file)
const range = { start: 7, end: bytes.length - 9 }
const wanted = bytes.subarray(range.start, range.end + 1)

test('a slow writer gets every byte, from one buffer', async () => {
  const copies: Buffer[] = []
  const memories = new Set()
  const writer = new Writable({
    write(chunk, _encoding, done) {
      memories.add(chunk.buffer)
      void fs.stat(file).then(() => {
        copies.push(Buffer.from(chunk))
        done()
      })
    },
  })
  await pipeline(new RecyclingStream(open, range, () => writer.writableLength === 0), writer)
  expect(Buffer.concat(copies).equals(wanted)).toBe(true)
  expect([copies.length > 1, memories.size]).toEqual([true, 1])
})

test('a chunk that is still held is never written over', async () => {
  expect((await buffer(new RecyclingStream(open, range, () => false))).equals(wanted)).toBe(true)
})

test('a file that is missing or too short is an error', async () => {
  const missing = new RecyclingStream(
    () => openDescriptor(`${file}.gone`),
    range,
    () => false,
  )
  await expect(buffer(missing)).rejects.toMatchObject({ code: 'ENOENT' })
  const short = new RecyclingStream(open, { start: 0, end: bytes.length }, () => false)
  await expect(buffer(short)).rejects.toThrow('became shorter')
})

test.each(['data', 'resume'])('the file is closed when its reader leaves at %s', async (event) => {
  const descriptor = await open()
  const stream = new RecyclingStream(
    () => Promise.resolve(descriptor),
    range,
    () => true,
  )
  await once(stream.resume(), event)
  await once(stream.destroy(), 'close')
  expect(isOpenAs(descriptor)).toBe(false)
})

/** Another file may have been given the number since. */
function isOpenAs(descriptor: number) {
  try {
    return fstatSync(descriptor).size === bytes.length
  } catch {
    return false
  }
}
