// @module-tag slow
// Two nodes in this process, each asked in turn for what the other began.
import { generateKeyPairSync, sign } from 'node:crypto'
import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { publicKeyText } from '../../server/accounts/keys/protocol.ts'
import type { Config } from '../../server/config.ts'
import { tempFolder } from '../support/files.ts'
import { putVideos, uniqueVideo } from '../support/media.ts'
import { handSigner, link } from '../support/peers.ts'
import { newPostgresqlDatabase, runSql } from '../support/postgresql.ts'
import { startRedis } from '../support/redis.ts'
import { ADMIN, startQuietServer, startServer, type TestServer } from '../support/server.ts'
import { follow } from './rig.ts'

let redis: Awaited<ReturnType<typeof startRedis>>
let config: Partial<Config>
let one: TestServer
let other: TestServer
let films: string
let sourceId: string

beforeAll(async () => {
  redis = await startRedis()
  const cluster = { redisUrl: redis.url, runsJobs: true }
  config = { dataFolder: tempFolder(), databaseUrl: await newPostgresqlDatabase(), cluster }
  one = await startQuietServer({ ...config, cluster: { ...cluster, runsJobs: false } })
  other = await startServer(config)
  films = await putVideos(tempFolder(), 'Tides (2000).mp4')
  sourceId = await one.addSource(films, { category: 'MOVIES', writable: true })
})

const leaders = () => [one, other].filter(({ app }) => app.services.cluster!.leads())

async function signInWithKeyAcrossNodes() {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519')
  const key = publicKeyText(publicKey)
  await one.mutate('addPublicKey', { name: 'Script', key })
  const challenge = await one.stranger.gql('mutation { createKeyChallenge }')
  const signature = sign(null, Buffer.from(`velour-sign-in-v1\n${one.origin}\n${challenge}`), privateKey)
  const answer = { key, serverAddress: one.origin, challenge, signature: signature.toString('base64') }
  expect(await other.stranger.mutate('signInWithKey', answer, 'user { email }')).toEqual({
    user: { email: ADMIN.email },
  })
  return answer
}

test('a challenge from one node works once, on any', async () => {
  const answer = await signInWithKeyAcrossNodes()
  await expect(one.stranger.mutate('signInWithKey', answer, 'token')).rejects.toThrow('already used')
})

test('one-time values expire, and the oldest make room', async () => {
  const { cluster } = one.app.services
  const values = cluster!.oneTimeValues({ kind: 'few', lifetimeMs: 600_000, most: 2 })
  for (const key of ['a', 'b', 'c']) await values.put(key, key)
  expect([await values.put('c'), await values.take('a'), await values.take('b')]).toEqual([false, null, 'b'])
  const fleeting = cluster!.oneTimeValues({ kind: 'fleeting', lifetimeMs: 0 })
  expect([await fleeting.put('a', 'a'), await fleeting.take('a')]).toEqual([true, null])
})

test('wrong passwords on one node count on the other', async () => {
  const guess = (node: TestServer) =>
    node.stranger.signIn({ email: 'nobody@example.com', password: 'not the password' }).catch(({ code }) => code)
  let tallies = 0
  other.app.services.cluster!.bus.channel('sign-ins').hear(() => tallies++)
  for (let n = 0; n < 10; n++) expect(await guess(one)).toBe('WRONG_CREDENTIALS')
  await expect.poll(() => tallies).toBeGreaterThanOrEqual(10)
  expect(await guess(other)).toBe('RATE_LIMITED')
})

test("library changes and the end of a sign-in reach another node's subscribers", async () => {
  const device = await one.stranger.signIn(ADMIN)
  const changes = await follow(one.withToken(device.token!), 'libraryChanged')
  await other.mutate('updateSource', { id: sourceId, name: 'Films' })
  await expect.poll(() => changes.values.length).toBeGreaterThan(0)
  await other.withToken(device.token!).gql('mutation { signOut }')
  await expect.poll(() => changes.ended).toBe(true)
})

test('the dashboard shows the viewers and bytes of another node, and any node stops a playback', async () => {
  const [work] = await one.works()
  const { id, url } = await other.mutate('startPlayback', { workId: work.id }, 'id url')
  await other.bytes(url)
  // The first scan may have left the dashboard's short history by now.
  await putVideos(films, 'Waves (2001).mkv')
  await one.rescan(sourceId)
  const dashboard = () => one.gql('{ dashboard { playbacks { id } throughput { bytesPerSecond filesPerSecond } } }')
  const some = expect.toSatisfy((values: number[]) => values.some((value) => value > 0))
  await expect
    .poll(dashboard)
    .toEqual({ playbacks: [{ id }], throughput: { bytesPerSecond: some, filesPerSecond: some } })
  expect(await one.withToken(other.token!).gql(`mutation { stopPlayback(id: "${id}") }`)).toBe(true)
  await expect.poll(() => other.app.services.streamer.playing()).toEqual([])
})

test('an upload that hangs on one node is taken over by the other', async () => {
  const bytes = await uniqueVideo()
  const tus = { ...one.headers, 'tus-resumable': '1.0.0' }
  const metadata = `filename ${btoa('Sent (2001).mkv')},sourceId ${btoa(sourceId)}`
  const creation = { ...tus, 'upload-length': `${bytes.length}`, 'upload-metadata': metadata }
  const location = (await fetch(`${one.origin}/uploads`, { method: 'POST', headers: creation })).headers.get(
    'location',
  )!
  const patch = (offset: number) => ({
    method: 'PATCH',
    headers: { ...tus, 'content-type': 'application/offset+octet-stream', 'upload-offset': `${offset}` },
  })
  const hanging = http.request(one.origin + location, patch(0)).on('error', () => {})
  hanging.write(bytes.subarray(0, 1000))
  const waiting = path.join(one.app.services.folders.uploads, path.basename(location))
  await expect.poll(() => fs.statSync(waiting).size).toBe(1000)

  const rest = await fetch(other.origin + location, { ...patch(1000), body: bytes.subarray(1000) })
  hanging.destroy()
  expect(rest.status).toBe(204)
  await expect.poll(() => one.titles()).toContain('Sent')
})

test('a linked server may ask any node, and no node takes a request twice', async () => {
  const receiver = await startQuietServer()
  const linked = await link(one, receiver, [sourceId])
  const [here, there] = [await handSigner(one, receiver, linked), await handSigner(other, receiver, linked)]
  const request = await here.sign('/status')
  expect([await there.outcome(request), await here.outcome(request)]).toEqual(['OK', 'REPLAYED'])
})

test('the data folder is for the nodes alone, and they all need it', async () => {
  await expect(startServer({ ...config, cluster: null })).rejects.toThrow('Another Velour is already using')
  await expect(startServer({ ...config, dataFolder: tempFolder() })).rejects.toThrow('do not use the data folder')
})

test('a node that starts clears away the temporary files of dead nodes only', async () => {
  const own = [one, other].map(({ app }) => app.services.folders.temporary)
  const shared = path.dirname(own[0]!)
  fs.mkdirSync(path.join(shared, 'node-dead', 'segments'), { recursive: true })
  fs.writeFileSync(path.join(own[0]!, 'half-written'), '')
  await (await startServer({ ...config, admin: null })).stop()
  expect(fs.readdirSync(shared).sort()).toEqual(own.map((folder) => path.basename(folder)).sort())
  expect(fs.readdirSync(own[0]!)).toContain('half-written')
  expect(leaders()).toEqual([one])
})

test('a wrong password for Redis stops the start, and is not shown', async () => {
  const guarded = await startRedis(['--requirepass', 'the right one'])
  const cluster = { redisUrl: guarded.url.replace('//', '//:hunter2@'), runsJobs: true }
  const { message } = await startServer({ ...config, cluster }).catch((error) => error)
  expect(message).toMatch(`Redis at 127.0.0.1:${guarded.port} refused: WRONGPASS`)
  expect(message).not.toContain('hunter2')
})

test('without Redis, nodes start, stop, browse, play and sign in, and afterwards all catches up', async () => {
  const device = await one.stranger.signIn(ADMIN)
  const revoked = await follow(one.withToken(device.token!), 'libraryChanged')
  await redis.stop('SIGKILL')

  await other.withToken(device.token!).gql('mutation { signOut }')
  await putVideos(films, 'Meanwhile (2002).mkv')
  const scan = await one.gql(`mutation { scanSource(id: "${sourceId}") { id } }`)
  const work = (await other.works()).find(({ title }) => title === 'Tides')
  const { url } = await one.mutate('startPlayback', { workId: work.id }, 'url')
  expect((await other.bytes(url)).equals(fs.readFileSync(path.join(films, 'Tides (2000).mp4')))).toBe(true)
  await signInWithKeyAcrossNodes()
  await (await startServer(config)).stop()
  expect(await one.gql(`{ job(id: "${scan.id}") { state } }`)).toEqual({ state: 'QUEUED' })

  await redis.start()
  await expect.poll(() => one.titles()).toContain('Meanwhile')
  await expect.poll(() => revoked.ended).toBe(true)
})

test('when PostgreSQL drops every lock, the nodes take theirs again, and one leads', async () => {
  const holders = `FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'velour locks'`
  await runSql(config.databaseUrl!, `SELECT pg_terminate_backend(pid, 60000) ${holders}`)
  const locks = `SELECT pid FROM pg_locks WHERE mode = 'ExclusiveLock' AND locktype = 'advisory' AND pid IN (SELECT pid ${holders})`
  await expect.poll(async () => [(await runSql(config.databaseUrl!, locks)).length, leaders().length]).toEqual([3, 1])
  await one.rescan(sourceId)
})
