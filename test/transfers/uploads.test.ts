import { createHash } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { beforeAll, expect, it, onTestFinished, vi } from 'vitest'
import { tidyTransfers } from '../../server/transfers/tidy.ts'
import type { Api } from '../support/api.ts'
import { put, tempFolder } from '../support/files.ts'
import { putMp3, putPicture, putVideos, uniqueVideo } from '../support/media.ts'
import { startS3 } from '../support/s3.ts'
import { startQuietServer, type TestServer } from '../support/server.ts'
import { filesIn, largeVideo, outcomeOf, tus } from './rig.ts'

let server: TestServer
let uploader: Api

beforeAll(async () => {
  server = await startQuietServer({ uploadLimitBytes: 1e15 })
  const { token } = await server.mutate('createInvitation', { mayUpload: true }, 'token')
  const account = { token, email: 'uploader@example.com', password: 'a long password' }
  uploader = server.withToken((await server.stranger.mutate('acceptInvitation', account, 'token')).token)
})

async function newSource(more: object = {}, at = server) {
  const folder = tempFolder()
  return { folder, sourceId: await at.addSource(folder, { writable: true, ...more }) }
}

async function expireAll() {
  await server.app.services.db.write((tx) => tx.upload.updateMany({ data: { expiresAt: new Date(Date.now() - 1) } }))
  await tidyTransfers(server.app.services)
}

it('stores by content, under safe and free names', async () => {
  const { folder, sourceId } = await newSource()
  const { send } = tus(uploader)
  const film = await uniqueVideo('.mkv')
  const checksum = createHash('sha256').update(film).digest('hex')
  const first = await send(film, {
    sourceId,
    filename: '../.Fog (2001).html',
    title: 'Mist',
    description: 'Grey.',
    checksum,
  })
  expect(first).toMatchObject({ status: 204, state: 'COMPLETED', work: { title: 'Mist', overview: 'Grey.' } })
  const second = await send(await uniqueVideo('.mkv'), { sourceId, filename: 'Fog (2001).mkv', title: 'Mine now' })
  expect(second.work).toEqual(first.work)

  const song = fs.readFileSync(await putMp3(path.join(tempFolder(), 'a.mp3')))
  const picture = fs.readFileSync(await putPicture(path.join(tempFolder(), 'a.png'), 'red'))
  expect((await send(song, { sourceId, filename: 'Song.mp4', folder: '../Tides' })).work.kind).toBe('TRACK')
  expect((await send(picture, { sourceId, filename: 'beach.jpg', folder: 'Trip' })).work.kind).toBe('PHOTO')
  await server.idle(['UPLOAD'])
  expect(filesIn(folder)).toEqual(['Fog (2001) (2).mkv', 'Fog (2001).mkv', 'Tides/Song.mp3', 'Trip/beach.png'])
  expect(fs.readFileSync(path.join(folder, 'Fog (2001).mkv')).equals(film)).toBe(true)
  expect(filesIn(server.app.services.folders.uploads)).toEqual([])
})

it('refuses other content, a wrong checksum, and what a source is not for, and keeps none of it', async () => {
  const { folder, sourceId } = await newSource({ category: 'MOVIES' })
  const send = (bytes: Buffer, more = {}) => tus(uploader).send(bytes, { sourceId, filename: 'Film.mp4', ...more })
  expect(await send(Buffer.from('#EXTM3U\n#EXTINF:1,\nother.mp4\n'))).toMatchObject({ status: 422, state: 'REFUSED' })
  expect(await send(Buffer.from('<!doctype html><video src=a.mp4>'))).toMatchObject({ status: 422, state: 'REFUSED' })
  expect(await send(await uniqueVideo(), { checksum: '0'.repeat(32) })).toMatchObject({ status: 460, state: 'REFUSED' })
  const picture = fs.readFileSync(await putPicture(path.join(tempFolder(), 'a.png'), 'red'))
  expect((await send(picture)).problem).toMatch('is not for pictures')
  expect([filesIn(folder), filesIn(server.app.services.folders.uploads)]).toEqual([[], []])
})

it('refuses before the first byte whoever and whatever may not be uploaded', async () => {
  const { folder, sourceId } = await newSource()
  fs.mkdirSync(path.join(folder, 'Inner'))
  const readOnly = await server.addSource(path.join(folder, 'Inner'))
  const hidden = (await newSource({ private: true })).sourceId
  const status = async (api: Api, size: number, more = {}, headers = {}) =>
    (await tus(api).create(size, { sourceId, filename: 'Film.mp4', ...more }, headers)).status
  expect(await status(server.stranger, 9)).toBe(401)
  expect(await status(await server.addMember(), 9)).toBe(403)
  expect(await status(uploader, 9, { sourceId: hidden })).toBe(404)
  expect(await status(uploader, 9, { sourceId: readOnly })).toBe(409)
  expect(await status(uploader, 9, { folder: 'Inner' })).toBe(409)
  expect(await status(uploader, 0)).toBe(400)
  expect(await (await tus(uploader).create(9, { sourceId })).text()).toBe('The filename is not valid. It is missing.')
  for (const [size, reason] of [
    [2e15, 'larger than the limit'],
    [9e14, 'not enough space'],
  ] as const) {
    const reply = await tus(uploader).create(size, { sourceId, filename: 'Film.mp4' })
    expect([reply.status, await reply.text()]).toEqual([413, expect.stringContaining(reason)])
  }
  const cookie = `velour=${uploader.token}`
  expect(await status(server.stranger, 9, {}, { cookie, origin: server.origin })).toBe(201)
  expect(await status(server.stranger, 9, {}, { cookie, origin: 'https://example.com' })).toBe(401)
})

it('keeps an upload to its user, within its length, until it is cancelled or expires', async () => {
  const { sourceId } = await newSource()
  const own = tus(uploader)
  const [url, other] = [
    await own.begin(9, { sourceId, filename: 'a' }),
    await own.begin(9, { sourceId, filename: 'b' }),
  ]
  for (const method of ['HEAD', 'PATCH', 'DELETE']) expect((await tus(server).ask(method, url)).status).toBe(404)
  expect((await own.patch(url, 0, Buffer.alloc(4))).headers.get('upload-expires')).toMatch('GMT')
  expect((await own.patch(url, 0, Buffer.alloc(4))).status).toBe(409)
  expect((await own.patch(url, 4, Buffer.alloc(6))).status).toBe(413)
  expect((await own.ask('DELETE', other)).status).toBe(204)
  await expireAll()
  expect((await own.ask('HEAD', url)).status).toBe(404)
  expect(filesIn(server.app.services.folders.uploads)).toEqual([])
})

it('understands the ways of other clients', async () => {
  const { folder, sourceId } = await newSource()
  const { ask, create } = tus(uploader)
  const offered = (await ask('OPTIONS', '/uploads/')).headers
  expect([offered.get('tus-version'), offered.get('tus-max-size')]).toEqual(['1.0.0', String(1e15)])
  expect(offered.get('tus-extension')).toContain('creation-defer-length')

  const film = await uniqueVideo()
  const bytes = { 'content-type': 'application/offset+octet-stream' }
  const created = await create(film.length, { sourceId, name: '?\0*', title: '' }, bytes, film.subarray(0, 99))
  expect([created.status, created.headers.get('upload-offset')]).toEqual([201, '99'])
  const url = created.headers.get('location')!
  const asPatch = { ...bytes, 'upload-offset': 99, 'x-http-method-override': 'PATCH' }
  expect((await ask('POST', url, asPatch, film.subarray(99))).status).toBe(204)
  await outcomeOf(uploader, path.basename(url))
  expect(fs.readFileSync(path.join(folder, 'Untitled.mkv')).equals(film)).toBe(true)
})

it('takes a file whose length is told last, within the limit and the free room', async () => {
  const { folder, sourceId } = await newSource()
  const { ask, begin, patch } = tus(uploader)
  const film = await uniqueVideo()
  const url = await begin(null, { sourceId, filename: 'Late (2001).mkv' })
  await tidyTransfers(server.app.services)
  expect((await ask('HEAD', url)).headers.get('upload-defer-length')).toBe('1')
  expect(await uploader.gql('{ uploads { size state } }')).toContainEqual({ size: null, state: 'RECEIVING' })
  const declare = (size: number | string, offset: number) =>
    patch(url, offset, Buffer.alloc(0), { 'upload-length': size })
  expect((await declare(0, 0)).status).toBe(400)
  expect((await patch(url, 0, film.subarray(0, 99))).status).toBe(204)

  const { services } = server.app
  onTestFinished(() => void (services.uploadLimitBytes = 1e15))
  services.uploadLimitBytes = 100
  expect(await (await patch(url, 99, film.subarray(99))).text()).toContain('larger than the limit')
  services.uploadLimitBytes = 1e15
  vi.spyOn(fs.promises, 'statfs').mockResolvedValue({ bavail: 1, bsize: 512 } as never)
  const whenFull = await patch(url, 99, film.subarray(99)).finally(() => vi.restoreAllMocks())
  expect([whenFull.status, await whenFull.text()]).toEqual([413, expect.stringContaining('not enough space')])
  for (const size of [2e15, 9e14]) expect((await declare(size, 99)).status).toBe(413)
  for (const size of [98, 'many']) expect((await declare(size, 99)).status).toBe(400)

  await patch(url, 99, film.subarray(99))
  expect((await declare(film.length, film.length)).status).toBe(204)
  expect((await outcomeOf(uploader, path.basename(url))).work.title).toBe('Late')
  expect(fs.readFileSync(path.join(folder, 'Late (2001).mkv')).equals(film)).toBe(true)
})

it('takes artwork from a member only for what they uploaded or may edit', async () => {
  const root = await putVideos(tempFolder(), 'Gale (1990)/Gale (1990).mkv', 'Piers/Season 1/Piers S01E01.mkv')
  await putMp3(path.join(root, 'Band/Shoals/01 - Reef.mp3'))
  const sourceId = await server.addSource(root, { writable: true })
  const picture = fs.readFileSync(await putPicture(path.join(tempFolder(), 'a.png'), 'red'))
  const send = (file: string, bytes: Buffer = picture) =>
    tus(uploader).send(bytes, { sourceId, folder: path.dirname(file), filename: path.basename(file) })
  const before = filesIn(root)
  for (const file of [
    'Gale (1990)/poster.png',
    'gale (1990)/Fanart.mp4',
    'Gale (1990)/Gale (1990)-thumb.png',
    'Piers/season01-poster.png',
    'Band/Shoals/anything.png',
    'Band/artist.png',
  ]) {
    expect(await send(file), file).toMatchObject({ status: 403, problem: expect.stringContaining('may not edit') })
  }
  const nfo = Buffer.from('<movie><title>Mine</title></movie>')
  expect(await send('Gale (1990)/movie.nfo', nfo)).toMatchObject({ status: 422, state: 'REFUSED' })
  expect(filesIn(root)).toEqual(before)

  await send('Mine (1991)/Mine (1991).mkv', await uniqueVideo())
  expect((await send('Mine (1991)/poster.png')).state).toBe('COMPLETED')
  const workId = (await server.works({ sourceId, kinds: ['MOVIE'], search: 'Gale' }))[0].id
  await server.mutate('grantAccess', { workId, email: 'uploader@example.com', level: 'EDIT' })
  expect((await send('Gale (1990)/poster.png')).state).toBe('COMPLETED')
})

it('takes no more of an upload once its destination is closed to its user', async () => {
  const { sourceId: id } = await newSource()
  const { begin, patch } = tus(uploader)
  const url = await begin(9, { sourceId: id, filename: 'a' })
  await server.mutate('updateSource', { id, writable: false })
  expect((await patch(url, 0, Buffer.alloc(4))).status).toBe(409)
  await server.mutate('updateSource', { id, writable: true, private: true })
  expect((await patch(url, 0, Buffer.alloc(4))).status).toBe(404)

  // It may also close while the last chunk is on its way.
  await server.mutate('updateSource', { id, private: false })
  const headers = { 'tus-resumable': '1.0.0', 'upload-offset': 0, 'content-type': 'application/offset+octet-stream' }
  const request = http.request(server.origin + url, { method: 'PATCH', headers: { ...uploader.headers, ...headers } })
  request.write('1234')
  await expect.poll(() => fs.statSync(path.join(server.app.services.folders.uploads, path.basename(url))).size).toBe(4)
  await server.mutate('updateSource', { id, private: true })
  const [reply] = await once(request.end('56789'), 'response')
  expect([reply.resume().statusCode, (await outcomeOf(uploader, path.basename(url))).state]).toEqual([403, 'REFUSED'])
})

it('finishes at the next start an upload whose last byte had arrived', async () => {
  const crashing = await startQuietServer({ basePath: '/media' })
  const { folder, sourceId } = await newSource({}, crashing)
  const film = await uniqueVideo()
  const url = await tus(crashing).begin(film.length, { sourceId, filename: 'Fog (2001).mkv' })
  expect(url).toMatch(/^\/media\/uploads\/\w+$/)
  await crashing.stop()
  put(path.join(crashing.app.services.folders.uploads, path.basename(url)), film)
  expect((await outcomeOf(await crashing.restart(), path.basename(url))).work.title).toBe('Fog')
  expect(fs.readFileSync(path.join(folder, 'Fog (2001).mkv')).equals(film)).toBe(true)
})

it(
  'takes files for S3 by tus and directly, and removes what it refuses or what is abandoned',
  { tags: 'slow' },
  async () => {
    const s3 = await startS3()
    const sourceId = await server.addSource('bucket', { ...s3.input('up'), writable: true })
    const begin = (filename: string, size: number) => uploader.mutate('startDirectUpload', { sourceId, filename, size })
    async function send(filename: string, bytes: Buffer) {
      const { id } = await begin(filename, bytes.length)
      const next = () => uploader.gql(`mutation { signUploadPart(uploadId: "${id}") { number start end url } }`)
      for (let part = await next(); part !== null; part = await next()) {
        const reply = await fetch(part.url, {
          method: 'PUT',
          body: new Uint8Array(bytes.subarray(part.start, part.end)),
        })
        await uploader.mutate('finishUploadPart', {
          uploadId: id,
          number: part.number,
          etag: reply.headers.get('etag'),
        })
      }
      return outcomeOf(uploader, id)
    }

    const outcomes = await Promise.all([
      send('Rain (2002).mp4', await largeVideo(9)),
      send('Snow (2003).mp4', await uniqueVideo('.mkv')),
      send('Text (2004).mp4', Buffer.from('<html>')),
      tus(uploader).send(await uniqueVideo(), { sourceId, filename: 'Hail (2005).mkv' }),
      // A phone gives different files one name.
      send('Hail (2005).mkv', await uniqueVideo()),
      send('Hail (2005).mkv', await uniqueVideo()),
    ])
    expect(outcomes.map(({ work, problem }) => work?.title ?? problem)).toEqual([
      'Rain',
      'Snow',
      expect.stringContaining('not a video'),
      ...Array(3).fill('Hail'),
    ])
    await expect(begin('page.html', 9)).rejects.toThrow('Send it by tus')
    await begin('Left (2006).mp4', 9)
    await expireAll()
    expect(s3.openUploads()).toEqual([])
    const listing = await (await fetch(`${s3.proxy.origin}/media?prefix=up/`)).text()
    expect(listing.match(/(?<=<Key>up\/)[^<]+/g)).toEqual([
      ...[' (2)', ' (3)', ''].map((copy) => `Hail (2005)${copy}.mkv`),
      'Rain (2002).mp4',
      'Snow (2003).mkv',
    ])
  },
)
