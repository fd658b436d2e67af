import { execFileSync } from 'node:child_process'
import fs from 'node:fs/promises'
import path from 'node:path'
import { beforeAll, expect, test, vi } from 'vitest'
import { runCommand } from '../../../server/media/hls/arguments.ts'
import { readBoxes } from '../../../server/media/hls/boxes.ts'
import { Cutter, type Segment } from '../../../server/media/hls/cutter.ts'
import { timescaleOf } from '../../../server/media/hls/fragments.ts'
import { INIT, produce } from '../../../server/media/hls/produce.ts'
import { Run } from '../../../server/media/hls/run.ts'
import { encode, H264, NEVER, picture, saved, scratchFile, startEngine, tone, watcher } from '../../support/hls.ts'
import { Ffmpeg } from '../../../server/media/ffmpeg.ts'

const [ann, bob] = [watcher('ann'), watcher('bob')]
let film: string

beforeAll(async () => {
  // Noise makes the film far larger than a pipe, so that ffmpeg cannot finish unless it is read.
  const piece = await encode('a.mkv', `${picture(4, 's=128x96:r=12')} -vf noise=alls=80:allf=t ${H264} -g 12`)
  film = await encode('film.mkv', `-stream_loop 74 -i ${piece} -c copy`)
})

test.each(['video-original', 'video-1080p'])('viewers of %s share one process', async (name) => {
  const { ffmpeg, rendition } = startEngine()
  const video = await rendition(film, name)
  const started = vi.spyOn(ffmpeg, 'stream')
  for (let index = 0; index < 8; index++) {
    const [first, second] = await Promise.all([video.segment(index, ann, NEVER), video.segment(index, bob, NEVER)])
    expect(first.equals(second)).toBe(true)
  }
  await video.segment(2, watcher('latecomer'), NEVER)
  expect(started).toHaveBeenCalledTimes(1)
})

test('a run waits a little ahead of its viewer, and stops when nobody asks any more', async () => {
  const { ffmpeg, pool, cacheFolder, rendition } = startEngine({ idleMs: 0 })
  await (await rendition(film, 'video-original')).segment(0, ann, NEVER)
  await expect.poll(() => fs.readdir(cacheFolder)).toHaveLength(2)
  // By the time that the same film has been read through, a run without a throttle would have ended.
  await encode('copy.mkv', `-i ${film} -c copy`)
  expect([ffmpeg.running, (await fs.readdir(cacheFolder)).length]).toEqual([1, 2])

  pool.stopIdle()
  await expect.poll(() => ffmpeg.running).toBe(0)
})

test('a segment of copied video is complete without the fragment after it', async () => {
  const { ffmpeg, rendition } = startEngine()
  const { plan } = await rendition(film, 'video-original')
  const assignment = { first: 0, last: 1, margin: 0, steady: false, hardware: null }
  const { stdout, finished } = ffmpeg.stream(runCommand(`file:${film}`, plan, assignment))
  finished.catch(() => undefined)
  const boxes: Buffer[] = []
  let cutter: Cutter | undefined
  let segments: Segment[] = []
  for await (const { type, bytes } of readBoxes(stdout)) {
    if (type === 'moov') cutter = new Cutter(plan, assignment, timescaleOf(bytes))
    if (type === 'mdat') segments = cutter!.add(boxes.at(-1)!, bytes)
    if (type === 'moof' || type === 'mdat') boxes.push(bytes)
    if (segments.length > 0) break
  }
  expect(segments.map(({ bytes }) => bytes.equals(Buffer.concat(boxes)))).toEqual([true])
})

test('a run that must give way makes only what is asked for, and takes its lead afterwards', async () => {
  const { ffmpeg, hardware, rendition } = startEngine()
  const { plan } = await rendition(film, 'video-original')
  const made: number[] = []
  const shelf = { has: () => false, put: async ({ index }: Segment) => void made.push(index) }
  const mustGiveWay = vi.fn(() => true)
  const run = new Run({ ffmpeg, hardware, input: `file:${film}`, plan, stallMs: 60_000 }, shelf, 0, mustGiveWay)
  run.follow(ann, 0)
  await expect.poll(() => mustGiveWay.mock.calls.length).toBeGreaterThan(0)
  await encode('copy.mkv', `-i ${film} -c copy`)
  expect(made).toEqual([INIT, 0])

  mustGiveWay.mockReturnValue(false)
  run.reconsider()
  await expect.poll(() => made).toEqual([INIT, 0, 1])
  run.stop()
})

test('the encoder of sound is suspended while it gives way, and woken when more is asked for', async () => {
  const sound = await encode('a.flac', `${tone(300, 8000)} -c:a flac`)
  const { ffmpeg, hardware, rendition } = startEngine()
  const { plan } = await rendition(sound, 'audio-0-stereo')
  const shelf = { has: () => false, put: async () => {} }
  const run = new Run({ ffmpeg, hardware, input: `file:${sound}`, plan, stallMs: 60_000 }, shelf, 0, () => true)
  const processes = () => String(execFileSync('ps', ['-A', '-ww', '-o', 'stat=,args='])).split('\n')
  const state = () => processes().find((line) => line.includes(sound))?.[0]
  run.follow(ann, 0)
  await expect.poll(state).toBe('T')

  const later = run.take(5, NEVER)
  run.follow(ann, 5)
  expect((await later).length).toBeGreaterThan(0)
  await expect.poll(state).toBe('T')
  run.stop()
  await run.ended
  expect(ffmpeg.running).toBe(0)
})

test('a seek stops the run left behind, unless someone else follows it', async () => {
  const { ffmpeg, rendition } = startEngine()
  const video = await rendition(film, 'video-original')
  await Promise.all([video.segment(0, ann, NEVER), video.segment(0, bob, NEVER)])
  await video.segment(30, ann, NEVER)
  expect(ffmpeg.running).toBe(2)
  await video.segment(30, bob, NEVER)
  await expect.poll(() => ffmpeg.running).toBe(1)
})

test('a switch of rung starts where the viewer is, needs no further encoder, and stops the rung left', async () => {
  const { ffmpeg, rendition } = startEngine({ encoders: 1 })
  const [high, low] = [await rendition(film, 'video-1080p'), await rendition(film, 'video-360p')]
  await high.segment(40, ann, NEVER)
  const started = vi.spyOn(ffmpeg, 'stream')
  await low.init(ann, NEVER)
  await low.segment(41, ann, NEVER)
  expect(started).toHaveBeenCalledTimes(1)
  await expect.poll(() => ffmpeg.running).toBe(1)
})

test('one viewer may fetch far-apart segments at once, and may withdraw a request', async () => {
  const video = await startEngine().rendition(film, 'video-original')
  const leaving = new AbortController()
  const withdrawn = video.segment(60, ann, leaving.signal)
  const wanted = Promise.all([0, 20, 40].map((index) => video.segment(index, ann, NEVER)))
  leaving.abort(new Error('gone'))
  await expect(withdrawn).rejects.toThrow('gone')
  expect((await wanted).map((segment) => segment.toString('latin1', 4, 8))).toEqual(['moof', 'moof', 'moof'])
})

test('past the limit on encoders the server is busy, but a seek needs no further one', async () => {
  const video = await startEngine({ encoders: 1 }).rendition(film, 'video-1080p')
  const playing = video.segment(0, ann, NEVER)
  await expect(video.segment(50, bob, NEVER)).rejects.toMatchObject({ code: 'SERVER_BUSY' })
  await playing
  expect((await video.segment(50, ann, NEVER)).length).toBeGreaterThan(0)
})

test('the cache stays under its quota, and what it dropped is made again', async () => {
  const cacheBytes = Math.round((await fs.stat(film)).size / 20)
  const { cacheFolder, pool, rendition } = startEngine({ cacheBytes })
  const video = await rendition(film, 'video-original')
  const first = await video.segment(0, ann, NEVER)
  for (let index = 1; index < 12; index++) await video.segment(index, ann, NEVER)
  expect((await video.segment(0, ann, NEVER)).equals(first)).toBe(true)

  await pool.close()
  const sizes = await Promise.all((await fs.readdir(cacheFolder)).map((name) => fs.stat(path.join(cacheFolder, name))))
  expect(sizes.length).toBeGreaterThan(0)
  expect(sizes.reduce((total, { size }) => total + size, 0)).toBeLessThanOrEqual(cacheBytes)
})

test.each([
  ['a.mkv', '', 'video-1080p'],
  ['a.mp4', '-movflags +faststart', 'video-1080p'],
  ['a.mp4', '-movflags +faststart', 'video-original'],
])('a truncated %s %s as %s plays up to the damage, and then says so', async (name, options, rendition) => {
  const whole = await fs.readFile(await encode(name, `-i ${film} -t 30 -c copy ${options}`.trim()))
  const video = await startEngine().rendition(await saved([whole.subarray(0, whole.length / 2)], name), rendition)
  expect((await video.segment(0, ann, NEVER)).length).toBeGreaterThan(0)
  const failure = await video.segment(video.plan.timeline.starts.length - 1, ann, NEVER).then(
    () => null,
    (error) => error,
  )
  expect(failure).toMatchObject({ code: 'UNREADABLE_MEDIA', message: expect.stringContaining('may be damaged') })
  expect(failure.message).not.toContain(path.dirname(film))
})

test('an ffmpeg that hangs is killed', async () => {
  const { hardware, rendition } = startEngine()
  const { plan } = await rendition(film, 'video-original')
  const hanging = scratchFile('ffmpeg')
  await fs.writeFile(hanging, '#!/bin/sh\nexec sleep 600\n', { mode: 0o755 })
  const ffmpeg = new Ffmpeg({ ffmpeg: hanging, ffprobe: hanging })
  const segments = produce({ ffmpeg, hardware, input: `file:${film}`, plan, signal: NEVER, stallMs: 50 }, 0)
  await expect(segments.next()).rejects.toThrow('stopped making progress')
  expect(ffmpeg.running).toBe(0)
})
