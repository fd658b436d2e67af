// @module-tag slow
import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, it, onTestFinished, vi } from 'vitest'
import { LARGEST_PLAYLIST_BYTES, PlaylistReader } from '../../server/library/live/playlist-reader.ts'
import type { Api } from '../support/api.ts'
import { backdate, put, tempFolder } from '../support/files.ts'
import { colourOf, putVideos, run, uniqueVideo } from '../support/media.ts'
import { ADMIN, startQuietServer, type TestServer } from '../support/server.ts'
import { encoding, playlistOf, write } from './encoder.ts'

let server: TestServer

beforeAll(async () => {
  server = await startQuietServer({ watch: true })
})

async function addChannel(more: object = {}, folder = tempFolder()) {
  const sourceId = await server.addSource(folder, { name: 'Garden', category: 'LIVE', ...more })
  const [{ id }] = await server.works({ sourceId })
  return { folder, sourceId, id: id as string, onAir: async () => (await server.work(id, 'onAir')).onAir }
}

const namesIn = (playlist: string) => playlist.split('\n').filter((line) => line !== '' && !line.startsWith('#'))

/** As a player does, with no cookie or header. */
async function tuneIn(workId: string, viewer: Api = server) {
  const url = new URL((await viewer.mutate('startPlayback', { workId }, 'url')).url, server.origin)
  const get = (name: string, headers = {}) => fetch(new URL(name, url), { headers })
  const text = async (name: string) => (await get(name)).text()
  const [variant] = namesIn(await text('index.m3u8')) as [string]
  const segments = async () => namesIn(await text(variant))
  return { url, get, text, variant, segments, contents: async () => Promise.all((await segments()).map(text)) }
}

it('is one work from an empty folder on, whatever happens to the folder or the source', async () => {
  const { folder, sourceId, id } = await addChannel({ name: 'Harbour cam' })
  const shown = () => server.works({ search: 'harbour' }, 'id kind title onAir files { id }')
  expect(await shown()).toEqual([{ id, kind: 'CHANNEL', title: 'Harbour cam', onAir: false, files: [] }])
  await expect(tuneIn(id)).rejects.toMatchObject({ code: 'OFF_AIR', message: '"Harbour cam" is off air.' })

  fs.rmdirSync(folder)
  await server.mutate('updateSource', { id: sourceId, name: 'Harbour' })
  await server.idle()
  expect(await shown()).toMatchObject([{ id, title: 'Harbour' }])
  expect(await server.mutate('updateWork', { id, year: 2020 }, 'broadcastProblem')).toEqual({
    broadcastProblem: 'The folder cannot be read: it does not exist.',
  })
  expect(await server.gql('{ sources { online } }')).toEqual([{ online: true }])

  await putVideos(folder, 'Clip (2001).mp4')
  for (const [category, titles] of Object.entries({ MOVIES: ['Clip'], LIVE: ['Harbour'] })) {
    await server.mutate('updateSource', { id: sourceId, category })
    await server.idle()
    expect(await server.titles()).toEqual(titles)
  }
  await server.gql('mutation($sourceId: ID!) { removeSource(id: $sourceId) }', { sourceId })
  expect(await shown()).toEqual([])
  await addChannel({ name: 'Harbour' }, folder)
  expect(await server.works({}, 'id year')).toEqual([{ id, year: 2020 }])
})

it('announces going on and off air unasked', async () => {
  const { folder, id, sourceId, onAir } = await addChannel()
  let announced = false
  const listener = (changed: string) => void (announced ||= changed === sourceId)
  server.app.services.events.on('libraryChanged', listener)
  onTestFinished(() => void server.app.services.events.off('libraryChanged', listener))
  write(folder, { 'live.m3u8': playlistOf(['a.ts']) })
  await expect.poll(() => announced).toBe(true)
  expect(await server.gql('{ channelsOnAir { id } }')).toEqual([{ id }])

  backdate(path.join(folder, 'live.m3u8'))
  expect(await onAir()).toBe(false)
  write(folder, { 'day 2/later.M3U8': playlistOf(['a.ts']) })
  expect(await onAir()).toBe(true)
  write(folder, { 'day 2/later.M3U8': `${playlistOf(['a.ts'])}#EXT-X-ENDLIST\n` })
  expect(await server.gql('{ channelsOnAir { id } }')).toEqual([])
})

const VARIANTS = [
  '-map',
  '0',
  '-map',
  '1',
  '-var_stream_map',
  'v:0,agroup:a a:0,agroup:a',
  '-master_pl_name',
  'all.m3u8',
]

it.each([
  ['MPEG-TS', 'my show.m3u8', []],
  ['one file', 'live.m3u8', ['-hls_flags', 'single_file+omit_endlist']],
  ['fMP4 variants in subfolders', 'v%v/index.m3u8', ['-hls_segment_type', 'fmp4', ...VARIANTS]],
])('plays %s from ffmpeg, with a frame for its poster', async (_name, playlist, options) => {
  const { folder, id } = await addChannel()
  const poster = async () => server.bytes((await server.work(id, 'poster { url }')).poster.url)
  expect(await colourOf(await poster())).not.toBe('green')
  const output = ['-t', '2', '-hls_flags', 'omit_endlist', ...options, path.join(folder, playlist)]
  await run('ffmpeg', ['-v', 'error', ...encoding('green'), ...output])
  // They stay on air for the rest of the test, however slow the machine.
  for (const name of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((one) => /m3u8$/.test(one))) {
    write(folder, { [name]: fs.readFileSync(path.join(folder, name), 'utf8').replace(/DURATION:1/, 'DURATION:60') })
  }

  expect(await colourOf(await poster())).toBe('green')
  const { url } = await tuneIn(id)
  const firstPackets = ['-analyzeduration', '100000', '-show_entries', 'stream=codec_name', '-of', 'json']
  const { streams } = JSON.parse((await run('ffprobe', ['-v', 'error', ...firstPackets, url.href])).stdout)
  expect(new Set(streams.map((stream: any) => stream.codec_name))).toEqual(new Set(['aac', 'h264']))
})

it('follows an encoder that is caught writing, and one that starts again under the same names', async () => {
  const { folder, id } = await addChannel()
  const names = [path.join(folder, 's0.ts'), 's%201.ts?v=1']
  write(folder, { 's0.ts': 'first', 's 1.ts': 'second', 'live.m3u8': playlistOf(names, { sequence: 40 }) })
  const { get, text, variant, segments, contents } = await tuneIn(id)
  expect(await contents()).toEqual(['first', 'second'])
  const [name] = (await segments()) as [string]
  const { headers } = await get(name)
  const held = { 'if-none-match': headers.get('etag') }
  expect([headers.get('cache-control'), headers.get('content-type')]).toEqual(['private, no-cache', 'video/mp2t'])
  expect((await get(variant)).headers.get('cache-control')).toBe('no-store')
  expect((await get(name, held)).status).toBe(304)
  expect(await (await get(name, { range: 'bytes=1-3' })).text()).toBe('irs')

  write(folder, { 'live.m3u8': '#EXTM3U\n#EXT-X-TARG' })
  expect(await contents()).toEqual(['first', 'second'])
  write(folder, { 's0.ts': 'started again', 'live.m3u8': playlistOf(['s0.ts']) })
  expect(await text(variant)).toContain('MEDIA-SEQUENCE:0\n')
  expect(await (await get(name, held)).text()).toBe('started again')
})

it('serves nothing outside the folder, and nothing in it that is not part of the broadcast', async () => {
  const { folder, id } = await addChannel()
  const outside = path.dirname(put(path.join(tempFolder(), 'secret.ts'), 'secret'))
  write(folder, { 'a.ts': 'listed', 'unlisted.ts': 'secret', 'notes.txt': 'secret', key: '0123456789abcdef' })
  const links = { 'out.ts': `${outside}/secret.ts`, away: outside, 'notes.ts': 'notes.txt', 'in.ts': 'a.ts' }
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(folder, name))
  await run('mkfifo', [path.join(folder, 'pipe.ts')])
  const tags = [
    '#EXT-X-KEY:METHOD=AES-128,URI="key"',
    '#EXTINF:2,',
    'a.ts',
    '#EXT-X-KEY:METHOD=AES-128,URI="notes.txt"',
  ]
  write(folder, { 'live.m3u8': playlistOf(['in.ts', 'out.ts', 'away/secret.ts', 'notes.ts', 'pipe.ts'], { tags }) })

  const { get, text, variant, segments } = await tuneIn(id)
  const statuses = (names: string[]) => Promise.all(names.map(async (name) => (await get(name)).status))
  expect(await statuses(await segments())).toEqual([200, 200, 404, 404, 404, 404])
  const keys = [...(await text(variant)).matchAll(/URI="(.*)"/g)].map((match) => match[1]!)
  expect(await statuses(keys)).toEqual([200, 404])
  const forged = (await segments())[0]!.replace(
    /^[^.]+/,
    Buffer.from('["segment","unlisted.ts"]').toString('base64url'),
  )
  expect(await statuses(['unlisted.ts', 'notes.txt', 'live.m3u8', '..%2fa.ts', forged])).toEqual(Array(5).fill(404))

  const problem = async (viewer: Api) => (await viewer.work(id, 'broadcastProblem')).broadcastProblem
  write(folder, { 'live.m3u8': playlistOf([`${outside}/secret.ts`]) })
  expect(await statuses([variant])).toEqual([422])
  expect(await problem(server)).toMatch(/^live.m3u8: Line 5 .* not a file in the channel's folder/)
  expect(await problem(await server.addMember('curious@example.com'))).toBeNull()
  write(folder, { 'live.m3u8': playlistOf(['a.ts']).padEnd(LARGEST_PLAYLIST_BYTES + 1, '\n') })
  expect(await problem(server)).toContain('larger than 4 MB')
})

it('tells of a change that was made during an earlier look', async () => {
  const { folder, id, onAir } = await addChannel()
  const { channels } = server.app.services
  const reader = (await channels.readerOf(id))!
  write(folder, { 'a.ts': 'listed', 'live.m3u8': playlistOf(['a.ts']) })
  let askedAfterChange: Promise<boolean> | undefined
  vi.spyOn(reader, 'read').mockImplementationOnce(async (file) => {
    const written = await PlaylistReader.prototype.read.call(reader, file)
    fs.rmSync(path.join(folder, 'live.m3u8'))
    askedAfterChange = channels.isOnAir(id)
    // It has found its source, and so asked for a look, by the time that a later query has.
    await channels.readerOf(id)
    return written
  })
  await onAir()
  expect(await askedAfterChange).toBe(false)
})

it('is for those who may see it, for as long as they may', async () => {
  const outer = await addChannel()
  fs.mkdirSync(path.join(outer.folder, 'inner'))
  const { folder, id, sourceId } = await addChannel({ private: true }, path.join(outer.folder, 'inner'))
  write(folder, { 'a.ts': 'a', 'live.m3u8': playlistOf(['a.ts']) })
  expect(await outer.onAir()).toBe(false)
  const member = await server.addMember()
  await expect(tuneIn(id, member)).rejects.toMatchObject({ code: 'NOT_FOUND' })
  expect(await member.gql('{ channelsOnAir { id } }')).not.toContainEqual({ id })
  expect((await member.get((await server.work(id, 'poster { url }')).poster.url)).status).toBe(404)

  const grant = await server.mutate('grantAccess', { sourceId, email: 'member@example.com', level: 'VIEW' })
  const granted = await tuneIn(id, member)
  const [segment] = (await granted.segments()) as [string]
  await server.gql('mutation($id: ID!) { revokeAccess(id: $id) }', grant)
  expect((await granted.get(segment)).status).toBe(404)

  const pass = await server.mutate('createGuestPass', { workId: id }, 'token')
  const guest = server.withToken((await server.stranger.mutate('openGuestPass', pass, 'token')).token)
  expect(await (await tuneIn(id, guest)).contents()).toEqual(['a'])

  const device = await server.signIn(ADMIN)
  const playing = await tuneIn(id, device)
  await device.gql('mutation { signOut }')
  expect((await playing.get(segment)).status).toBe(401)
})

it('plays with no file, and its viewers are on the dashboard until they stop', async () => {
  const { folder, id: workId } = await addChannel()
  write(folder, { 'a.ts': 'a', 'live.m3u8': playlistOf(['a.ts']) })
  const { id, file } = await server.mutate('startPlayback', { workId }, 'id file { id }')
  expect(file).toBeNull()
  const playbacks = async () => (await server.gql('{ dashboard { playbacks { id work { id } } } }')).playbacks
  expect(await playbacks()).toContainEqual({ id, work: { id: workId } })
  expect(await server.gql('mutation($id: ID!) { stopPlayback(id: $id) }', { id })).toBe(true)
  expect(await playbacks()).not.toContainEqual({ id, work: { id: workId } })
})

it('refuses what needs a file or a timeline', async () => {
  const [{ id: workId }, other] = [await addChannel(), await addChannel()]
  const refusals = {
    'cannot be downloaded': () => server.mutate('requestDownloads', { workId, quality: 'ORIGINAL' }),
    'cannot be converted': () => server.mutate('convertWorks', { workIds: [workId] }),
    'cannot be merged': () => server.mutate('mergeWorks', { intoId: workId, workIds: [other.id] }),
    'has no positions': () => server.mutate('saveProgress', { workId, position: 1 }, 'position'),
  }
  for (const [words, call] of Object.entries(refusals)) {
    await expect(call()).rejects.toThrow(`"Garden" is a live channel, so it ${words}`)
  }
})

it('keeps its segments from the scans and the watcher of a source around it', async () => {
  const root = tempFolder()
  const link = path.join(tempFolder(), 'link')
  put(path.join(root, 'live/old.ts'), await uniqueVideo())
  fs.symlinkSync(path.join(root, 'live'), link)
  const sourceId = await server.addSource(root)
  const channel = await addChannel({}, link)
  expect(await server.titles({ sourceId })).toEqual([])

  const { db } = server.app.services
  const since = new Date()
  const scans = () => db.read.job.findMany({ where: { kind: 'SCAN', createdAt: { gt: since } } })
  // The note's change comes last, so its scan shows that the segment's has been heard.
  async function changeBoth() {
    put(path.join(channel.folder, `${Date.now()}.ts`), 'segment')
    put(path.join(root, 'note.srt'), String(Date.now()))
    return (await scans()).length
  }
  await expect.poll(changeBoth, { interval: 3000 }).toBeGreaterThan(0)
  for (const { input } of await scans()) expect(input).toEqual({ sourceId, paths: ['note.srt'] })
})
