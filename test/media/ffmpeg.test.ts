import fs from 'node:fs/promises'
import path from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { Ffmpeg } from '../../server/media/ffmpeg.ts'
import { versionProblem } from '../../server/media/ffmpeg-report.ts'
import { probe } from '../../server/media/probe.ts'
import { encode, H264, picture, PROGRAMS, saved, scratchFile } from '../support/hls.ts'

const ENDLESS = { inputOptions: ['-stream_loop', '-1', '-re'], outputOptions: ['-f', 'null'] }
let input: string

beforeAll(async () => {
  input = `file:${await encode("-it's 100% [a]: b.ts", `${picture(1)} ${H264}`)}`
})

function start(programs = PROGRAMS, stallMs?: number) {
  const ffmpeg = new Ffmpeg(programs, stallMs)
  onTestFinished(() => ffmpeg.close())
  return ffmpeg
}

test('run writes a file, reports progress, and passes an option with a space on whole', async () => {
  const ffmpeg = start()
  const output = `file:${scratchFile('out.mp4')}`
  const seconds: number[] = []
  const onProgress = (progress: { seconds: number }) => seconds.push(progress.seconds)
  await ffmpeg.run({ input, outputOptions: ['-metadata', 'title=Two words'], output, background: true, onProgress })
  expect((await probe(ffmpeg, output)).tags.title).toBe('Two words')
  expect(seconds.at(-1)).toBeGreaterThan(0.5)
})

test('capture returns what ffmpeg wrote', async () => {
  const frame = await start().capture({
    input,
    outputOptions: ['-frames:v', '1', '-pix_fmt', 'gray', '-f', 'rawvideo'],
  })
  expect(frame).toHaveLength(96 * 64)
})

test('a failure names its cause and no path', async () => {
  const failing = start().run({
    input: `file:${scratchFile('absent.mkv')}`,
    outputOptions: [],
    output: scratchFile('a.mp4'),
  })
  await expect(failing).rejects.toMatchObject({
    code: 'UNREADABLE_MEDIA',
    message: expect.stringMatching(/^[^/]*No such file[^/]*$/),
  })
})

test('a playlist disguised as a video opens nothing else', async () => {
  const neighbour = path.basename(await encode('plain.ts', `${picture(1)} ${H264}`))
  const disguised = `file:${await saved([Buffer.from(`ffconcat version 1.0\nfile ${neighbour}\n`)], 'film.mkv')}`
  const command = { input: disguised, outputOptions: ['-f', 'null'] }
  await expect(probe(start(), disguised)).rejects.toThrow('is not a media file')
  await expect(start().capture(command)).rejects.toMatchObject({ code: 'UNREADABLE_MEDIA' })
  await expect(start().run({ ...command, output: '-' })).rejects.toMatchObject({ code: 'UNREADABLE_MEDIA' })
})

test('a signal stops one process, and close stops them all', async () => {
  const ffmpeg = start()
  const stop = new AbortController()
  const outcomes = Promise.allSettled([
    ffmpeg.run({ input, ...ENDLESS, output: '-', signal: stop.signal }),
    ffmpeg.run({ input, ...ENDLESS, output: '-' }),
    ffmpeg.capture({ input, ...ENDLESS }),
  ])
  await expect.poll(() => ffmpeg.running).toBe(3)
  stop.abort(new Error('cancelled'))
  await expect.poll(() => ffmpeg.running).toBe(2)
  await ffmpeg.close()
  const messages = (await outcomes).map((outcome) => outcome.status === 'rejected' && outcome.reason.message)
  expect(messages).toEqual(['cancelled', 'The server is stopping.', 'The server is stopping.'])
  expect(ffmpeg.running).toBe(0)
})

test('a process that hangs is killed', async () => {
  await start().warmUp()
  const hanging = scratchFile('ffmpeg')
  await fs.writeFile(hanging, '#!/bin/sh\nexec sleep 600\n', { mode: 0o755 })
  const ffmpeg = start({ ffmpeg: hanging, ffprobe: hanging }, 50)
  await expect(ffmpeg.run({ input, outputOptions: [], output: scratchFile('a.mp4') })).rejects.toThrow('stopped making')
  await expect(probe(ffmpeg, input)).rejects.toThrow('stopped making')
})

test('warmUp says when ffmpeg is absent', async () => {
  const warming = start({ ...PROGRAMS, ffmpeg: scratchFile('absent') }).warmUp()
  await expect(warming).rejects.toMatchObject({
    code: 'CANNOT_START',
    message: expect.stringMatching(/^Cannot run ffmpeg/),
  })
})

test.each([
  ['4.4.2-0ubuntu0.22.04.1', false],
  ['n5.0.1', false],
  ['5.1.9-0+deb12u1', true],
  ['10.0', true],
  ['N-118000-g1234abcd', true],
  ['2024-12-19-git-494c961379-full_build', true],
])('version %s is accepted: %s', (version, accepted) => {
  expect(versionProblem('ffmpeg', `ffmpeg version ${version} Copyright`) === null).toBe(accepted)
})
