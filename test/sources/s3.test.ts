// @module-tag slow
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { buffer } from 'node:stream/consumers'
import { expect, it } from 'vitest'
import { directUrlOf } from '../../server/playback/direct.ts'
import { draftS3 } from '../../server/sources/s3/settings.ts'
import { answering } from '../support/faulty-proxy.ts'
import { put, tempFolder } from '../support/files.ts'
import { fetchBytes } from '../support/hls.ts'
import { uniqueVideo } from '../support/media.ts'
import { S3_KEYS, s3Error, startS3 } from '../support/s3.ts'
import { sourceContract } from './contract.ts'

let s3: Awaited<ReturnType<typeof startS3>>

const server = sourceContract('S3', { remote: true, writable: true }, async () => {
  s3 = await startS3()
  return {
    input: s3.input('my library'),
    put: (file, bytes) => s3.put(`my library/${file}`, bytes),
    remove: (file) => s3.remove(`my library/${file}`),
    remote: { proxy: s3.proxy, isListing: ({ target }) => target.includes('list-type') },
  }
})

async function add(prefix: string, settings: object = {}) {
  const { id } = await server().mutate('addSource', { name: prefix, ...s3.input(prefix, settings) })
  await server().idle()
  const { db, storages } = server().app.services
  return { id, storage: storages.remote(await db.read.source.findUniqueOrThrow({ where: { id } })) }
}

it.each([
  ['s3://films/a%20b/', {}, 's3://films/a%20b', { endpoint: null, prefix: 'a%20b', pathStyle: false, anonymous: true }],
  ['s3://films//a b', { endpoint: 'store.test' }, 'https://store.test/films/a b', { prefix: 'a b', pathStyle: true }],
  [
    'http://store.test:9000/films/a%20b',
    {},
    'http://store.test:9000/films/a b',
    { endpoint: 'http://store.test:9000' },
  ],
  [
    'https://store.test/v1/films',
    { endpoint: 'https://store.test/v1/' },
    'https://store.test/v1/films',
    { prefix: '' },
  ],
  ['https://films.s3.eu-west-1.amazonaws.com/a', {}, 's3://films/a', { region: 'eu-west-1', bucket: 'films' }],
  ['s3://KEY:se/cret@films', {}, 's3://films', { anonymous: false }],
])('reads the location %s', (typed, fields, location, settings) => {
  expect(draftS3({ location: typed, fields }, null)).toMatchObject({ location, settings })
})

it('names why a store cannot be used', async () => {
  const problem = async (settings: object, more = {}) =>
    (await server().mutate('testSource', { ...s3.input('', settings), ...more }, 'problem')).problem
  expect(await problem({ secretAccessKey: 'wrong' })).toContain('does not accept that secret key')
  expect(await problem({ accessKeyId: 'wrong' })).toContain('does not know that access key')
  expect(await problem({ secretAccessKey: '' })).toBe('Enter the secret access key.')
  expect(await problem({}, { location: 's3://absent' })).toContain('no bucket of that name')
  expect(await problem({}, { location: '/media' })).toContain('s3://bucket/prefix')
  s3.proxy.fault = answering(301, { 'x-amz-bucket-region': 'eu-west-1' })
  expect(await problem({})).toContain('in the region eu-west-1')
  expect(JSON.stringify(await server().app.services.db.read.auditEntry.findMany())).not.toContain(S3_KEYS.accessKeyId)
})

it('lists past 1,000 keys in as many requests as there are pages, without keys for a public bucket', async () => {
  for (let n = 1000; n < 2010; n++) s3.put(`many/${(n % 30) + 10}/${n}.txt`, '')
  s3.put('many/Zenith (2020).mkv', await uniqueVideo())
  s3.proxy.log.length = 0
  const { id } = await add('many', { anonymous: true })
  expect(await server().titles({ sourceId: id })).toEqual(['Zenith'])
  expect(s3.proxy.log.filter(({ target }) => /list-type/.test(target) && !/max-keys/.test(target))).toHaveLength(2)
  expect(s3.proxy.log.filter(({ headers }) => headers.authorization)).toEqual([])
})

it('reaches keys that are listed URL-encoded, or have a nameless folder', async () => {
  const { storage } = await add('odd')
  const keys = ['odd/a+b%2B%01.mkv', 'odd//c.mkv', 'odd/folder/', 'odd/../d.mkv', 'odder/e.mkv']
  const contents = keys.map((key) => `<Contents><Key>${key}</Key><Size>1</Size></Contents>`).join('')
  s3.proxy.fault = answering(
    200,
    {},
    `<ListBucketResult><EncodingType>url</EncodingType>${contents}</ListBucketResult>`,
  )
  const walking = storage.forJob(new AbortController().signal, { walksAll: true })
  const [file, folder, ...others] = (await walking.list('', () => true)).entries
  expect([file!.name, folder!.type, others]).toEqual(['a b+\x01.mkv', 'folder', []])
  await storage.stat(`${folder!.name}/c.mkv`).catch(() => null)
  expect(s3.proxy.log.find(({ method, target }) => method === 'HEAD' && target === '/media/odd//c.mkv')).toBeDefined()
})

it('hands out a presigned URL once it is set to, but not for a secure page of a plain store', async () => {
  const bytes = await uniqueVideo('.mp4')
  s3.put('direct/Straight + Narrow (2011).mp4', bytes)
  const { id, storage } = await add('direct')
  const [work] = await server().works({ sourceId: id })
  const play = () => server().mutate('startPlayback', { workId: work.id }, 'url directUrl')
  expect((await play()).directUrl).toBeNull()

  await server().mutate('updateSource', { id, s3: { directPlay: true } })
  const { url, directUrl } = await play()
  expect(directUrl).toMatch(new RegExp(`^${s3.proxy.origin}/media/direct/.*X-Amz-Signature=`))
  expect([await fetchBytes(directUrl), await server().bytes(url)].map((got) => got.equals(bytes))).toEqual([true, true])

  const { services } = server().app
  const file = await services.db.read.mediaFile.findFirstOrThrow({ where: { sourceId: id }, include: { source: true } })
  const urlFor = (origin: string, onlyWorkId: string | null) =>
    directUrlOf(
      services,
      { origin, viewer: { access: { onlyWorkId } } as never },
      { method: 'DIRECT', file, probe: {} as never },
    )
  expect([await urlFor('https://velour.test', null), await urlFor('http://velour.test', work.id)]).toEqual([null, null])
  const hex = createHash('md5').update(bytes).digest('hex')
  expect(await storage.checksum(file.path)).toEqual({ algorithm: 'md5', hex })
})

it('aborts a write that fails, is cancelled or is beaten to its name, and keeps the local file', async () => {
  const { storage } = await add('writes')
  const local = put(path.join(tempFolder(), 'film'), 'mine')
  const cancelling = new AbortController()
  const faults = {
    'may not write': s3Error(403, 'AccessDenied'),
    'already exists': ({ forward }: any) => (s3.put('writes/already exists.mkv', 'theirs'), forward()),
    aborted: () => cancelling.abort(),
  }
  for (const [cause, onPart] of Object.entries(faults)) {
    s3.proxy.fault = (exchange) => (exchange.request.method === 'PUT' ? onPart(exchange) : exchange.forward())
    const writing = storage.forJob(cancelling.signal).moveIn(local, `${cause}.mkv`, { replace: false })
    await expect(writing).rejects.toThrow(cause)
    expect([s3.openUploads(), fs.existsSync(local)]).toEqual([[], true])
  }
  expect((await storage.list('', () => true)).entries).toMatchObject([{ name: 'already exists.mkv', size: 6 }])
})

it('aborts the upload that a lost answer left behind, and nobody else’s', async () => {
  const { storage } = await add('lost')
  const multipart = (await storage.driver()).multipart!
  const { signal } = new AbortController()
  const others = [await multipart.create('Film.mkv', false, signal), await multipart.create('Film.mkv2', false, signal)]
  await multipart.putPart(others[0]!, 1, Buffer.from('theirs'), signal)
  s3.proxy.fault = ({ request, response, forward }) => {
    if (request.method === 'POST') {
      s3.proxy.fault = null
      response.writeHead = () => response.destroy()
    }
    forward()
  }
  await storage.moveIn(put(path.join(tempFolder(), 'film'), 'mine'), 'Film.mkv', { replace: false })
  expect(s3.proxy.fault).toBeNull()
  expect(s3.openUploads().sort()).toEqual(others.map(({ id }) => id).sort())
  for (const other of others) await multipart.abort(other, signal)
})

it('lets a browser send the parts of an upload', async () => {
  const { storage } = await add('browser')
  const multipart = (await storage.driver()).multipart!
  const { signal } = new AbortController()
  const upload = await multipart.create('Sent.mkv', false, signal)
  const url = await multipart.signPart(upload, 1, 5)
  expect((await fetch(url, { method: 'PUT', body: 'too long' })).status).toBe(403)
  expect((await fetch(url, { method: 'PUT', body: 'bytes' })).status).toBe(200)
  const parts = await multipart.listParts(upload, signal)
  expect(parts).toMatchObject([{ number: 1, size: 5 }])
  await multipart.complete(upload, parts, signal)
  expect(s3.proxy.log.at(-1)!.headers['if-none-match']).toBe('*')
  expect(String(await buffer(storage.stream('Sent.mkv')))).toBe('bytes')
  await multipart.abort(upload, signal)
})
