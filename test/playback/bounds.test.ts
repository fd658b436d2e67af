// @module-tag slow
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import type { Api } from '../support/api.ts'
import { put, tempFolder } from '../support/files.ts'
import { addFilms, encode, fetchBytes, H264, picture, renditionsAt, scratchFile, tone } from '../support/hls.ts'
import { run } from '../support/media.ts'
import { ADMIN, startQuietServer, type TestServer } from '../support/server.ts'

const CACHE_BYTES = 1e6
const TRANSCODE = { capabilities: { containers: [], video: [], audio: [] } }
const root = tempFolder()
let server: TestServer
let film: string
let workId: string

beforeAll(async () => {
  // Noise makes the film far larger than a pipe, so that ffmpeg cannot finish unless it is read.
  const noise = `${picture(4, 's=128x96:r=12')} ${tone(4)} -vf noise=alls=80:allf=t ${H264} -g 12`
  const tracks = '-map 0 -map 1 -map 1 -c:a ac3 -ac:a:1 6 -metadata:s:a:1 language=ger'
  film = await encode('film.mkv', `-stream_loop 29 -i ${await encode('a.mkv', `${noise} ${tracks}`)} -map 0 -c copy`)
  put(path.join(root, 'Film (2001).mkv'), fs.readFileSync(film))
  server = await startQuietServer({ encoders: 1, cacheBytes: CACHE_BYTES })
  await addFilms(server, root)
  workId = (await server.works())[0].id
})

async function play(device: Api, more: object = {}, fields = '') {
  const playback = await device.mutate('startPlayback', { workId, ...more }, `id url ${fields}`)
  onTestFinished(async () => void (await stop(device, playback.id).catch(() => null)))
  return { ...playback, renditions: await renditionsAt(server.origin + playback.url) }
}

const stop = (device: Api, id: string) => device.gql('mutation($id: ID!) { stopPlayback(id: $id) }', { id })
const running = () => server.app.services.ffmpeg.running

test('a remux larger than the cache plays through, and the cache stays under its quota', async () => {
  const folder = path.join(server.app.services.folders.temporary, 'segments')
  const sizeOf = (name: string) => fs.statSync(path.join(folder, name), { throwIfNoEntry: false })?.size ?? 0
  let received = 0
  for (const url of (await play(server)).renditions[0].segments) {
    received += (await fetchBytes(url)).length
    const names = fs.existsSync(folder) ? fs.readdirSync(folder) : []
    expect(names.reduce((total, name) => total + sizeOf(name), 0)).toBeLessThanOrEqual(CACHE_BYTES)
  }
  expect(received).toBeGreaterThan(3 * CACHE_BYTES)
})

test('a long playlist is compressed for a player that accepts gzip', async () => {
  const folder = tempFolder()
  const long = await encode('long.mkv', `${picture(900, 's=16x16:r=1')} -c:v mpeg4`)
  put(path.join(folder, 'Long (2002).mkv'), fs.readFileSync(long))
  await addFilms(server, folder)
  const { id } = (await server.works()).find((work: { id: string }) => work.id !== workId)
  const url = new URL('index.m3u8', (await play(server, { workId: id })).renditions[0].init)
  const accepted = ['br, gzip;q=0.5', 'gzip;q=0', 'identity']
  const replies = await Promise.all(accepted.map((one) => fetch(url, { headers: { 'accept-encoding': one } })))
  expect(replies.map(({ headers }) => headers.get('content-encoding'))).toEqual(['gzip', null, null])
  const texts = new Set(await Promise.all(replies.map((reply) => reply.text())))
  expect([...texts]).toEqual([expect.stringMatching(/^#EXTM3U[^]*#EXT-X-ENDLIST\n$/)])
})

test("a playback follows the viewer's preferences and describes itself", async () => {
  const viewer = await server.addMember()
  await viewer.mutate('updatePreferences', { audioLanguage: 'de' })
  const capabilities = { containers: [], video: [{ codec: 'H264' }], audio: [{ codec: 'AAC', maxChannels: 6 }] }
  const fields =
    'video { copied encoder } qualities { label original } audioTracks { language selected outputChannels }'
  const playback = await play(viewer, { capabilities }, fields)
  expect(playback).toMatchObject({
    video: { copied: true, encoder: null },
    qualities: [{ label: '96p', original: true }],
    audioTracks: [
      { language: null, selected: false, outputChannels: 2 },
      { language: 'de', selected: true, outputChannels: 6 },
    ],
  })
  for (const { segments } of playback.renditions) await fetchBytes(segments[0])
  await expect(play(viewer, { audioTrack: 0 })).rejects.toThrow('no such audio track')
  await expect(play(viewer, { maxHeight: 0 })).rejects.toMatchObject({ code: 'BAD_INPUT' })
})

test('a second transcode is told that the server is busy, until the first is stopped', async () => {
  const other = await server.signIn(ADMIN)
  const { id } = await play(server, TRANSCODE)
  await expect(play(other, { ...TRANSCODE, startAt: 90 })).rejects.toMatchObject({ code: 'SERVER_BUSY' })
  expect(server.app.services.streamer.playing()).toMatchObject([{ playbackId: id, workId, method: 'TRANSCODE' }])

  expect([await stop(other, id), await stop(server, id), await stop(server, id)]).toEqual([false, true, false])
  await expect.poll(running).toBe(0)
  expect(server.app.services.streamer.playing()).toEqual([])
  await play(other, { ...TRANSCODE, startAt: 90 })
})

test('direct play counts as playing for as long as its player is heard from', async () => {
  const capabilities = { containers: ['MATROSKA'], video: [{ codec: 'H264' }], audio: [{ codec: 'AC3' }] }
  const { id } = await server.mutate('startPlayback', { workId, capabilities }, 'id')
  const methods = () => server.app.services.streamer.playing().map(({ method }) => method)
  expect(methods()).toEqual(['DIRECT'])
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 90_000 })
  onTestFinished(() => void vi.useRealTimers())
  expect(methods()).toEqual([])
  await server.mutate('saveProgress', { workId, position: 1 }, 'position')
  expect(methods()).toEqual(['DIRECT'])
  await stop(server, id)
})

test('a tab that closes without a word leaves no ffmpeg, and nor does a server that stops', async () => {
  await fetchBytes((await play(server, { ...TRANSCODE, startAt: 30 })).renditions[0].segments[16])
  expect(running()).toBeGreaterThan(0)
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000, shouldAdvanceTime: true })
  onTestFinished(() => void vi.useRealTimers())
  await expect.poll(running).toBe(0)

  await play(server, { ...TRANSCODE, startAt: 60 })
  expect(running()).toBeGreaterThan(0)
  await server.stop()
  expect(running()).toBe(0)
})

test('no ffmpeg outlives a kill -9, whether it writes to a pipe or to a file, or is suspended', async () => {
  const pids = scratchFile('pids')
  const program = scratchFile('ffmpeg')
  const noting = `#!/bin/sh\ncase "$*" in *stream_loop*) echo $$ >> ${pids} ;; esac\nexec ffmpeg "$@"\n`
  fs.writeFileSync(program, noting, { mode: 0o755 })
  const script = `
    import { Ffmpeg } from './server/media/ffmpeg.ts'
    const ffmpeg = new Ffmpeg({ ffmpeg: '${program}', ffprobe: 'ffprobe' })
    const input = { input: 'file:${film}', inputOptions: ['-stream_loop', '-1', '-re'] }
    const piped = ffmpeg.stream({ ...input, outputOptions: ['-c', 'copy', '-f', 'matroska'] })
    const held = ffmpeg.stream({ ...input, outputOptions: ['-c', 'copy', '-f', 'matroska'] })
    await new Promise((resolve) => held.stdout.once('readable', resolve))
    held.suspend()
    const onProgress = () => piped.stdout.readableLength > 0 && console.log('working')
    piped.stdout.on('readable', () => {})
    await ffmpeg.run({ ...input, outputOptions: ['-c', 'copy'], output: '${scratchFile('out.mkv')}', onProgress })`
  const owner = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script])
  onTestFinished(() => void owner.kill('SIGKILL'))
  await once(owner.stdout, 'data')

  const started = fs.readFileSync(pids, 'utf8').trim().split('\n')
  async function alive() {
    const listed = await run('ps', ['-o', 'pid=,stat=', '-p', started.join(',')]).catch(() => ({ stdout: '' }))
    // Where nothing adopts orphans, a dead one stays listed as a zombie.
    return [...listed.stdout.matchAll(/(\d+) +[^Z\s]/g)].map(([, pid]) => Number(pid))
  }
  onTestFinished(async () => (await alive()).forEach((pid) => process.kill(pid, 'SIGKILL')))
  expect(await alive()).toHaveLength(3)
  owner.kill('SIGKILL')
  await expect.poll(alive).toEqual([])
})
