// @module-tag slow
import fs from 'node:fs/promises'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Ffmpeg } from '../../../server/media/ffmpeg.ts'
import { indexedKeyframes, listPackets } from '../../../server/media/keyframes/keyframes.ts'
import { matroskaKeyframes } from '../../../server/media/keyframes/matroska.ts'
import { probe } from '../../../server/media/probe.ts'
import { encode, H264, picture, PROGRAMS, stored, tone } from '../../support/hls.ts'

const ffmpeg = new Ffmpeg(PROGRAMS)
const FILM = `${picture(4)} ${tone(4)} ${H264} -c:a aac -g 999 -sc_threshold 0 -force_key_frames 0,0.5,2.25,3`

async function bothWays(file: string) {
  const { container, video } = await probe(ffmpeg, `file:${file}`)
  const { keyframes } = await listPackets(ffmpeg, `file:${file}`, video!.index)
  return { indexed: await indexedKeyframes(stored(file), container, video!), listed: keyframes }
}

function inMemory(bytes: Buffer) {
  const file = {
    size: bytes.length,
    bytesRead: 0,
    async read(at: number, length: number) {
      file.bytesRead += length
      return bytes.subarray(at, at + length)
    },
    async close() {},
  }
  return file
}

test.each([
  ['a.mkv', '-map 1 -map 0'],
  ['a.mkv', '-reserve_index_space 2000 -output_ts_offset 7.3'],
  ['a.mp4', '-use_editlist 0'],
  ['a.mp4', '-output_ts_offset 7.3'],
  ['a.mp4', '-movflags frag_keyframe+empty_moov'],
  ['a.mov', '-timecode 01:00:00:00'],
])('the index of %s made with %s agrees with its packets', async (name, options) => {
  const { indexed, listed } = await bothWays(await encode(name, `${FILM} ${options}`))
  expect(listed).toHaveLength(4)
  expect(indexed).toEqual(listed.map((time) => expect.closeTo(time, 2.5)))
})

test('an MP4 that was cut between keyframes starts before 0', async () => {
  const { indexed, listed } = await bothWays(await encode('cut.mp4', `-ss 1 -i ${await encode('a.mp4', FILM)} -c copy`))
  expect(listed[0]).toBeLessThan(0)
  expect(indexed).toEqual(listed.map((time) => expect.closeTo(time, 2.5)))
})

test.each([
  ['a.mkv', '-live 1'],
  ['a.ts', '-muxdelay 0'],
])('%s made with %s has no index, but its keyframes can be listed', async (name, options) => {
  const { indexed, listed } = await bothWays(await encode(name, `${FILM} ${options}`))
  expect([indexed, listed.length]).toEqual([null, 4])
})

test('Cues are found without reading the clusters, and damage never throws', async () => {
  const bytes = await fs.readFile(await encode('a.mkv', FILM))
  const whole = inMemory(bytes)
  expect(await matroskaKeyframes(whole, 0)).toHaveLength(4)
  expect(whole.bytesRead).toBeLessThan(2000)

  const place = fc.oneof(fc.nat(700), fc.integer({ min: bytes.length - 150, max: bytes.length - 1 }))
  const changes = fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 8 })
  const survives = fc.asyncProperty(changes, fc.option(place), async (changed, cutAt) => {
    const damaged = Buffer.from(bytes)
    for (const [at, value] of changed) damaged[at] = value
    expect(await matroskaKeyframes(inMemory(damaged.subarray(0, cutAt ?? undefined)), 0)).toBeInstanceOf(Array)
  })
  await fc.assert(survives, { seed: 1, numRuns: 500 })
})
