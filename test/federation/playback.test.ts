// @module-tag slow
import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, it, vi } from 'vitest'
import { Rendition } from '../../server/media/hls/rendition.ts'
import { pgs } from '../support/bitmap-subtitles.ts'
import { answering } from '../support/faulty-proxy.ts'
import { put, tempFolder } from '../support/files.ts'
import { fetchBytes, renditionsAt, saved, streamsOf } from '../support/hls.ts'
import { colourOf, ffmpeg, makeClip, makeSound, uniqueVideo } from '../support/media.ts'
import { beat, handSigner, IMPATIENT, link, type Linked, onId } from '../support/peers.ts'
import { photo, zipOf } from '../support/pictures.ts'
import { startQuietServer, type TestServer } from '../support/server.ts'

let owner: TestServer
let receiver: TestServer
let linked: Linked
let root: string

const workOf = async (title: string, fields = 'id', server = receiver) =>
  (await server.works({}, `title ${fields}`)).find((work) => work.title === title)
const play = async (title: string, input: object = {}, fields = 'method url') =>
  receiver.mutate('startPlayback', { workId: (await workOf(title)).id, ...input }, fields)
const firstRendition = async (url: string) => (await renditionsAt(receiver.origin + url))[0]!
const originalsFetched = () =>
  linked.proxy.log.filter(({ method, target }) => method + target.slice(-6) === 'GET/bytes')

async function setTerms(terms: object) {
  await owner.mutate('updatePeer', { id: linked.sharingId, ...terms })
  await beat(receiver)
}

beforeAll(async () => {
  ;[owner, receiver] = await Promise.all([startQuietServer(), startQuietServer(IMPATIENT)])
  const scratch = tempFolder()
  root = tempFolder()
  const cues = put(path.join(scratch, 'a.srt'), '1\n00:00:01,000 --> 00:00:02,000\nInside\n')
  const chapters = put(
    path.join(scratch, 'a.txt'),
    ';FFMETADATA1\n[CHAPTER]\nTIMEBASE=1/1\nSTART=0\nEND=5\ntitle=One\n',
  )
  const inputs = [put(path.join(scratch, 'a.mkv'), await uniqueVideo()), cues, chapters].flatMap((file) => ['-i', file])
  await ffmpeg([...inputs, '-map', '0', '-map', '1', '-c', 'copy'], path.join(root, 'Remuxed (2001).mkv'))
  put(path.join(root, 'Remuxed (2001).de.sup'), pgs([0, 2]))
  await makeClip(path.join(root, 'Old (1999).avi'), { seconds: 30, size: '64x36', video: 'mpeg4', audio: null })
  const padding = Buffer.alloc(48 * 1024 ** 2)
  padding.writeUInt32BE(padding.length)
  padding.write('free', 4)
  put(path.join(root, 'Large (2010).mp4'), Buffer.concat([await uniqueVideo('.mp4'), padding]))
  await makeSound(path.join(root, 'Band/Album/01.flac'), { tags: { title: 'Song', artist: 'Band', album: 'Album' } })
  await makeSound(path.join(root, 'Writer/Tale/Tale.m4b'), { tags: { album: 'Tale', artist: 'Writer' } })
  put(path.join(root, 'Holiday/IMG_0001.jpg'), await photo({ colour: 'blue', exif: { IFD0: { Artist: 'SECRET' } } }))
  put(path.join(root, 'Comics/Hero.cbz'), await zipOf({ '1.jpg': await photo({ colour: 'green' }) }))
  linked = await link(owner, receiver, [await owner.addSource(root)])
})

it('has the owner remux, transcode, and take out frames, chapters and subtitles', async () => {
  const programs = (['run', 'capture', 'stream', 'inspect'] as const).map((name) =>
    vi.spyOn(receiver.app.services.ffmpeg, name),
  )
  const work = await workOf('Remuxed', 'id poster { url }')
  expect(await colourOf(await receiver.bytes(work.poster.url))).toBe('mixed')
  expect(await receiver.work(work.id, 'chapters { title }')).toEqual({ chapters: [{ title: 'One' }] })
  const remuxed = await play('Remuxed', {}, 'method url subtitles { id format url }')
  expect(remuxed.subtitles.map(({ format }: any) => format)).toEqual(['PGS', 'SRT'])
  expect(String(await receiver.bytes(remuxed.subtitles[1].url))).toContain('Inside')

  const burnt = await play('Remuxed', { burnSubtitle: remuxed.subtitles[0].id })
  const playbacks = [remuxed, burnt, await play('Song')]
  const codecs = []
  for (const { method, url } of playbacks) {
    const { init, segments } = await firstRendition(url)
    const streams = await streamsOf(await saved([await fetchBytes(init), await fetchBytes(segments[0]!)]))
    codecs.push(`${method} ${streams[0].codec_name}`)
  }
  expect(codecs).toEqual(['REMUX h264', 'TRANSCODE h264', 'TRANSCODE aac'])
  const { sound } = await play('Song', {}, 'sound { waveformUrl }')
  expect(JSON.parse(String(await receiver.bytes(sound.waveformUrl)))).toHaveLength(240)
  expect(programs.flatMap((spy) => spy.mock.calls)).toEqual([])
  // Only the song's tags were read from an original.
  expect(new Set(originalsFetched().map(({ target }) => target)).size).toBe(1)
  programs.forEach((spy) => spy.mockRestore())

  const { playbacks: shown } = await owner.gql('{ dashboard { playbacks { user { id } peer { id } work { title } } } }')
  expect(shown).toContainEqual({ user: null, peer: { id: linked.sharingId }, work: { title: 'Remuxed' } })

  const { nodes } = await owner.gql('{ auditLog { nodes { action details } } }')
  expect(nodes.filter(({ action, details }: any) => action === 'peerStream' && /Remuxed/.test(details))).toHaveLength(1)
})

it('shares books, photos and comics, and has the owner scale photos', async () => {
  expect(await workOf('Tale', 'kind byline')).toMatchObject({ kind: 'AUDIOBOOK', byline: 'Writer' })
  expect((await receiver.bytes((await play('Tale')).url)).includes('mdat')).toBe(true)
  linked.proxy.log.length = 0
  const [picture] = await receiver.works({ kinds: ['PHOTO'] }, 'poster { url(width: 1920) }')
  expect([await colourOf(await receiver.bytes(picture.poster.url)), originalsFetched()]).toEqual(['blue', []])

  await receiver.app.services.jobs.setPaused('FFMPEG', false)
  const { id } = await workOf('Hero')
  await receiver.idle(['THUMBNAILS', 'INSPECT', 'PREVIEWS'])
  const [page] = await receiver.works({ parentId: id }, 'poster { url }')
  expect(await colourOf(await receiver.bytes(page.poster.url))).toBe('green')
  expect(linked.proxy.bytesOf('/bytes')).toBeLessThan(20_000)
  await expect(receiver.mutate('updateSource', { id: linked.sourceId, makesPreviews: true })).rejects.toThrow(
    'fetch all',
  )
})

it('keeps a peer to its encoders, and the owner’s own viewers apart from that', async () => {
  await setTerms({ encoders: 1 })
  const other = await receiver.addMember()
  const asked = { workId: (await workOf('Old')).id, startAt: 25 }
  await play('Old')
  await expect(other.mutate('startPlayback', asked)).rejects.toThrow('no encoder free')
  await owner.mutate('startPlayback', { workId: (await workOf('Old', 'id', owner)).id, startAt: 15 })
  expect((await play('Old', { startAt: 25 })).method).toBe('TRANSCODE')
  await setTerms({ encoders: 0 })
  await expect(play('Old', { startAt: 7 })).rejects.toThrow('no encoder free')
  await setTerms({ encoders: 2 })
})

it('copies only with the permission to import, and plays only with that to stream', async () => {
  const destination = tempFolder()
  const destinationId = await receiver.addSource(destination, { writable: true })
  const { id: workId, files } = await workOf('Remuxed', 'id files { id }')
  const importing = () => receiver.mutate('importFile', { fileId: files[0].id, destinationId })
  const [snapshot] = await receiver.works({ kinds: ['PHOTO'], search: 'IMG' })
  const offered = () =>
    Promise.all([receiver.work(workId, 'canCopy files { canCopy }'), receiver.work(snapshot.id, 'picturesUrl')])
  const { ask } = await handSigner(owner, receiver, linked)
  const atOwner = async (title: string) => `/files/${(await workOf(title, 'files { id }', owner)).files[0].id}`

  await setTerms({ permissions: ['BROWSE', 'STREAM'] })
  expect(await offered()).toEqual([{ canCopy: false, files: [{ canCopy: false }] }, { picturesUrl: null }])
  await expect(importing()).rejects.toThrow('does not allow importing')
  await expect(receiver.mutate('requestDownloads', { workId })).rejects.toThrow('does not allow importing')
  expect((await receiver.get(`/download/pictures/${snapshot.id}`)).status).toBe(403)
  expect(await ask(`${await atOwner(snapshot.title)}/bytes`)).toBe('FORBIDDEN')

  await setTerms({ permissions: ['BROWSE'] })
  await expect(play('Remuxed')).rejects.toThrow('does not allow playing')
  for (const route of ['bytes', 'tracks/2', 'renditions/video-original/0?playback=a&device=a']) {
    expect(await ask(`${await atOwner('Remuxed')}/${route}`)).toBe('FORBIDDEN')
  }

  await setTerms({ permissions: ['BROWSE', 'STREAM', 'IMPORT'] })
  expect(await offered()).toEqual([{ canCopy: true, files: [{ canCopy: true }] }, { picturesUrl: expect.any(String) }])
  const [{ id: downloadId }] = await receiver.mutate('requestDownloads', { workId })
  await receiver.idle(['DOWNLOAD'])
  const { parts } = await receiver.gql('query($id: ID!) { download(id: $id) { parts { url } } }', { id: downloadId })
  expect((await receiver.bytes(parts[0].url)).includes('mdat')).toBe(true)

  await importing()
  await receiver.idle(['IMPORT', 'SCAN'])
  const copy = path.join(destination, 'Remuxed (2001)/Remuxed (2001).mkv')
  expect(fs.readFileSync(copy).equals(fs.readFileSync(path.join(root, 'Remuxed (2001).mkv')))).toBe(true)
  expect((await receiver.work(workId, 'files { id }')).files).toHaveLength(2)
  await setTerms({ permissions: ['BROWSE', 'STREAM'] })
  expect((await offered())[0].canCopy).toBe(true)
})

it('takes no page, redirect or unsigned bytes for a segment', async () => {
  const { segments } = await firstRendition((await play('Old')).url)
  async function outcome() {
    const response = await fetch(segments[0]!, { redirect: 'manual' })
    return [response.status, response.headers.get('content-type'), /script|elsewhere/.test(await response.text())]
  }
  const refused = (status: number) => [status, expect.stringContaining('application/json'), false]
  vi.spyOn(Rendition.prototype, 'segment').mockResolvedValueOnce(Buffer.from('<html><script>1</script>'))
  expect(await outcome()).toEqual(refused(502))
  linked.proxy.fault = answering(200, { 'content-type': 'text/html' }, '....moof<script>')
  expect(await outcome()).toEqual(refused(503))
  linked.proxy.fault = answering(302, { location: `${linked.proxy.origin}/elsewhere` })
  expect(await outcome()).toEqual(refused(503))
  linked.proxy.fault = null
  expect(linked.proxy.log.filter(({ target }) => target === '/elsewhere')).toEqual([])
})

it('cuts a revoked peer off in mid-stream', async () => {
  const { sign, send } = await handSigner(owner, receiver, linked)
  const [{ id }] = (await workOf('Large', 'files { id }', owner)).files
  const flowing = await send(await sign(`/files/${id}/bytes`))
  await onId(owner, 'suspendPeer', linked.sharingId)
  await expect(flowing.arrayBuffer()).rejects.toThrow()
  await onId(owner, 'resumePeer', linked.sharingId)

  const watching = await receiver.get((await play('Large')).url)
  const { segments } = await firstRendition((await play('Old')).url)
  await fetchBytes(segments[0]!)
  await onId(owner, 'unlinkPeer', linked.sharingId, '')
  const next = await fetch(segments[1]!)
  expect([next.status, await next.text()]).toEqual([503, expect.stringContaining('has ended this link')])
  await expect(watching.arrayBuffer()).rejects.toThrow()
})
