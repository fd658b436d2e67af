import fs from 'node:fs'
import path from 'node:path'
import { expect, it } from 'vitest'
import { tempFolder } from '../support/files.ts'
import { makeClip } from '../support/media.ts'
import { startServer, type TestServer } from '../support/server.ts'

const FILES = 'id files { id converted container videoCodec audioCodec width height missing }'

async function oneFilm(name: string, options: object) {
  const root = path.dirname(await makeClip(path.join(tempFolder(), name), options))
  const server = await startServer()
  const sourceId = await server.addSource(root)
  const [film] = await server.works({}, FILES)
  return { root, server, sourceId, film }
}

const convert = (server: TestServer, id: string) =>
  server.gql('mutation($id: ID!) { convertFile(id: $id) { id } }', { id })

it.each([
  ['-Old: "film" (2001).avi', { video: 'mpeg4', audio: 'mp2', size: '161x91' }],
  ['Surround (2002).mkv', { audio: 'ac3', more: ['-ac', '6'] }],
])('makes %s a faststart MP4 that plays directly, and leaves its folder alone', async (name, options) => {
  const { root, server, sourceId, film } = await oneFilm(name, options)
  for (let round = 0; round < 2; round++) {
    await convert(server, film.files[0].id)
    await server.idle(['TRANSCODE'])
  }
  await server.rescan(sourceId)

  const { files } = await server.work(film.id, FILES)
  const copy = { converted: true, container: 'mp4', videoCodec: 'h264', audioCodec: 'aac', width: 160, missing: false }
  expect(files).toEqual([film.files[0], expect.objectContaining(copy)])
  const { method, url } = await server.mutate('startPlayback', { workId: film.id }, 'method url')
  const bytes = await server.bytes(url)
  expect(method).toBe('DIRECT')
  expect(bytes.indexOf('moov')).toBeLessThan(bytes.indexOf('mdat'))
  expect(fs.readdirSync(root)).toEqual([name])
})

it('fails with the cause, and keeps nothing, when the file has gone', async () => {
  const { root, server, film } = await oneFilm('Gone (2001).mkv', {})
  fs.rmSync(path.join(root, 'Gone (2001).mkv'))
  const { id } = await convert(server, film.files[0].id)
  const job = () => server.gql('query($id: ID!) { job(id: $id) { state error } }', { id })
  await expect.poll(job).toEqual({ state: 'FAILED', error: 'The file cannot be read: it does not exist.' })
  expect(fs.readdirSync(server.app.services.folders.converted)).toEqual([])
})
