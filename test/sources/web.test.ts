// @module-tag slow
import fs from 'node:fs'
import net from 'node:net'
import path from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { answering, type FaultyProxy, listen, startFaultyProxy } from '../support/faulty-proxy.ts'
import { put, tempFolder } from '../support/files.ts'
import { colourOf, ffmpeg, putVideos, uniqueVideo } from '../support/media.ts'
import { freePort, startNginx } from '../support/nginx.ts'
import { sourceContract } from './contract.ts'

const LOGIN = { username: 'ada', password: 'pä ss w@rd/1' }
const TOKEN = 'a-bearer-token'
let root: string
let proxy: FaultyProxy

const server = sourceContract('WEB', { remote: true, writable: false }, async () => {
  root = tempFolder()
  const users = put(path.join(tempFolder(), 'users'), `${LOGIN.username}:{PLAIN}${LOGIN.password}\n`)
  const nginx = await startNginx(`
    root ${root}; autoindex on; absolute_redirect off;
    location /basic/ { auth_basic media; auth_basic_user_file ${users}; }
    location /bearer/ { autoindex_format json; if ($http_authorization != "Bearer ${TOKEN}") { return 401; } }
    location /rangeless/ { max_ranges 0; }
    location = /maze/out/ { return 302 /outside/; }
    location = "/maze/Out (2000).mkv" { return 302 "/outside/Outside%20(2000).mkv"; }
    location = /maze/back/ { return 302 /maze/; }`)
  proxy = await startFaultyProxy(nginx.origin)
  const base = path.join(root, 'basic', 'my media')
  return {
    input: { kind: 'WEB', location: `${proxy.origin}/basic/my%20media/`, web: LOGIN },
    put: (file, bytes) => put(path.join(base, file), bytes),
    remove: (file) => fs.rmSync(path.join(base, file)),
    remote: { proxy, isListing: ({ target }) => target.endsWith('/') },
  }
})

const add = (folder: string, more: object = {}) =>
  server().addSource(`${proxy.origin}/${folder}`, { kind: 'WEB', ...more })
const problemOf = async (input: object) => (await server().mutate('testSource', input, 'problem')).problem
const stateOf = (id: string) => server().gql('query($id: ID!) { source(id: $id) { online problem } }', { id })
const scan = (id: string) => server().gql('mutation($id: ID!) { scanSource(id: $id) { id } }', { id })

it('names why an address cannot be used', async () => {
  await putVideos(root, 'rangeless/Deep/Whole (2000).mkv')
  put(path.join(root, 'site/index.html'), '<html><a href="about/">About</a></html>')
  const notHttp = net.createServer((socket) => socket.on('error', () => {}).end('SSH-2.0\r\n')).listen(0, '127.0.0.1')
  onTestFinished(() => void notHttp.close())
  const closedPort = await freePort()
  const causes = {
    [`${proxy.origin}/basic/`]: 'wants credentials',
    [`${proxy.origin}/absent/`]: '(404)',
    [`${proxy.origin}/site/`]: 'not as a web directory',
    [`${proxy.origin}/rangeless`]: 'does not support range requests',
    [`${proxy.origin}/maze/out/`]: 'redirects to somewhere outside',
    [proxy.origin.replace('http', 'https')]: 'does not speak HTTPS',
    [`http://127.0.0.1:${closedPort}`]: 'refused the connection',
    [`http://127.0.0.1:${(notHttp.address() as net.AddressInfo).port}`]: 'does not answer in HTTP',
    'ftp://ada:secret@127.0.0.1': 'begins with https://',
  }
  for (const [location, cause] of Object.entries(causes)) {
    expect(await problemOf({ kind: 'WEB', location })).toContain(cause)
  }
  await expect(add('rangeless')).rejects.toThrow('range requests')
  await expect(add('site', { writable: true })).rejects.toThrow('cannot be writable')
  await expect(add('site', { category: 'LIVE' })).rejects.toThrow('must be a folder')
  await expect(add('site', { s3: {} })).rejects.toThrow('of the kind S3')
})

it('reads names that are not UTF-8 from either index, and rescans with one request for each folder', async () => {
  for (const [folder, web] of Object.entries({ bearer: { token: `Bearer ${TOKEN}` }, open: {} })) {
    await putVideos(root, `${folder}/Inner/"Quoted" (2002).mkv`)
    const latin = Buffer.from(`${root}/${folder}/Caf\xe9 (2001).mkv`, 'latin1')
    fs.writeFileSync(latin, await uniqueVideo())
    fs.utimesSync(latin, 1e9, 1e9)
    const id = await add(folder, { web })
    expect(await server().titles({ sourceId: id })).toEqual(['Café', expect.stringContaining('Quoted')])
    proxy.log.length = 0
    await server().rescan(id)
    const asked = proxy.log.map(({ target }) => target).filter((target) => target.startsWith(`/${folder}`))
    expect(asked).toEqual([`/${folder}/`, `/${folder}/`, `/${folder}/Inner/`])
  }
})

it('stays below its address, and out of loops and endless depths', async () => {
  const maze = path.join(root, 'maze')
  await putVideos(root, 'outside/Outside (2000).mkv', 'maze/Out (2000).mkv', 'maze/Inside (2000).mkv')
  for (const name of ['out', 'back', 'd/'.repeat(26)]) fs.mkdirSync(path.join(maze, name), { recursive: true })
  fs.symlinkSync(maze, path.join(maze, 'again'))
  const sourceId = await add('maze')
  expect(await server().works({ sourceId }, 'title files { path }')).toEqual([
    { title: 'Inside', files: [{ path: 'Inside (2000).mkv' }] },
  ])
  const query = 'query($sourceId: ID!) { unreadableFiles(sourceId: $sourceId) { nodes { problem } } }'
  const problems = (await server().gql(query, { sourceId })).nodes.map((file: any) => file.problem).sort()
  expect(problems).toEqual(['outside', 'deeper than the limit', 'outside'].map((text) => expect.stringContaining(text)))
  expect(proxy.log.filter(({ target }) => target.startsWith('/outside'))).toEqual([])

  proxy.fault = answering(200, { 'content-length': String(17 * 1024 ** 2) }, '<html>')
  expect(await problemOf({ id: sourceId })).toContain('limit of 16 MiB')
})

it('goes on past a folder that keeps failing, and keeps its files', async () => {
  await putVideos(root, 'ailing/Sick/Held (2000).mkv')
  const sourceId = await add('ailing')
  await putVideos(root, 'ailing/Well/Fresh (2000).mkv', 'ailing/Well/Sick (2000).mkv')
  proxy.fault = (exchange) => (exchange.target.includes('/Sick') ? answering(500)(exchange) : exchange.forward())
  const state = () => server().gql(`{ source(id: "${sourceId}") { online unreadableCount } }`)
  await server().rescan(sourceId)
  expect(await state()).toEqual({ online: true, unreadableCount: 2 })
  expect(await server().titles({ sourceId })).toEqual(['Fresh', 'Held'])
  proxy.fault = null
  await server().rescan(sourceId)
  expect(await state()).toEqual({ online: true, unreadableCount: 0 })
})

it('takes the poster of a long video from a keyframe', async () => {
  const redThenBlue = 'color=red:s=64x36:r=1:d=120,drawbox=c=blue:t=fill:enable=gte(t\\,8)'
  const options = ['-c:v', 'libx264', '-g', '60', '-sc_threshold', '0']
  await ffmpeg(['-f', 'lavfi', '-i', redThenBlue, ...options], path.join(root, 'long/Long (2000).mp4'))
  const [{ poster }] = await server().works({ sourceId: await add('long') }, 'poster { url }')
  expect(await colourOf(await server().bytes(poster.url))).toBe('red')
})

it('leaves a private source inside it to that source', async () => {
  await putVideos(root, 'nest/Open (2000).mkv', 'nest/my own/Closed (2000).mkv')
  const sourceId = await add('nest')
  await add('nest/my%20own', { private: true })
  const member = await server().addMember()
  expect(await member.titles({ sourceId })).toEqual(['Open'])
  await expect(member.mutate('testSource', { id: sourceId }, 'ok')).rejects.toMatchObject({ code: 'FORBIDDEN' })
  expect(await member.gql('query($id: ID!) { source(id: $id) { location web { auth } } }', { id: sourceId })).toEqual({
    location: null,
    web: null,
  })
})

it('keeps credentials out of sight, at their own host, and takes them again when the key is lost', async () => {
  await putVideos(root, 'basic/kept/Kept (2000).mkv')
  const typed = proxy.origin.replace('//', `//ada:${encodeURIComponent(LOGIN.password)}@`)
  const input = { name: 'Kept', kind: 'WEB', location: `${typed}/basic/kept/?C=N` }
  const { id, ...shown } = await server().mutate('addSource', input, 'id location web { auth }')
  expect(shown).toEqual({ location: `${proxy.origin}/basic/kept`, web: { auth: 'BASIC' } })
  await server().mutate('testSource', { kind: 'WEB', location: `ada:${LOGIN.password}@127.0.0.1` }, 'ok')
  await server().idle()
  const { db, folders } = server().app.services
  const stored = JSON.stringify([await db.read.source.findMany(), await db.read.auditEntry.findMany()])
  expect(stored).not.toMatch(/w@rd|w%40rd|a-bearer-token|\bada\b/)

  let visits = 0
  const elsewhere = await listen((_request, response) => response.end(String(++visits)))
  await expect(server().mutate('updateSource', { id, location: elsewhere })).rejects.toThrow('enter the username and')
  expect([await problemOf({ id, location: elsewhere }), visits]).toEqual([expect.stringContaining('has changed'), 0])
  expect(await problemOf({ id, location: `${proxy.origin}/basic` })).toBeNull()

  const key = path.join(folders.keys, 'vault.key')
  expect(fs.statSync(key).mode & 0o777).toBe(0o600)
  fs.rmSync(key)
  server().app.services.storages.forget(id)
  await scan(id)
  await expect.poll(() => stateOf(id)).toEqual({ online: false, problem: expect.stringContaining('vault.key') })
  await server().mutate('updateSource', { id, web: LOGIN })
  await expect.poll(() => stateOf(id)).toEqual({ online: true, problem: null })
})

it('prefers a local copy, falls back to another version, and holds up no local scan or poster', async () => {
  await putVideos(root, 'first/Twin (2000).mp4', 'second/Twin (2000).mp4', 'second/Far (2001).mp4')
  const remotes = [await add('first', { priority: 9 }), await add('second')]
  const [twin] = await server().works({ search: 'Twin' }, 'id files { id source { id } }')
  const played = async (more = {}) =>
    (await server().mutate('startPlayback', { workId: twin.id, ...more }, 'file { source { id } }')).file.source.id
  expect(await played()).toBe(remotes[0])

  proxy.fault = (exchange) => (exchange.target.startsWith('/first') ? answering(502)(exchange) : exchange.forward())
  await scan(remotes[0]!)
  await expect.poll(() => stateOf(remotes[0]!)).toMatchObject({ online: false })
  expect(await played({ fileId: twin.files.find((file: any) => file.source.id === remotes[0]).id })).toBe(remotes[1])

  const held: (() => void)[] = []
  proxy.fault = ({ forward }) => void held.push(forward)
  server().app.services.storages.patience.firstByteMs = 600_000
  for (const id of remotes) await scan(id)
  const postersOf = async (sourceId?: string) =>
    (await server().works({ sourceId }, 'poster { url }')).map(({ poster }) => poster.url)
  const waiting = (await postersOf(remotes[1])).map((url) => server().get(url))
  const location = await putVideos(tempFolder(), 'Near (2002).mp4', 'Twin (2000).mp4')
  const local = await server().mutate('addSource', { name: 'Near', location })
  await expect.poll(() => server().titles({ sourceId: local.id })).toEqual(['Near', 'Twin'])
  expect(await played()).toBe(local.id)
  expect((await server().get((await postersOf(local.id))[0])).status).toBe(200)
  proxy.fault = null
  for (const forward of held) forward()
  await Promise.all(waiting)
  await server().idle()
})

// Last, since it leaves a failed job behind.
it('passes over a file that keeps failing while the server is well', async () => {
  await putVideos(root, 'sore/Bad (2000).mkv', 'sore/Also Good (2000).mkv')
  proxy.fault = (exchange) =>
    /^bytes=0-[1-9]/.test(exchange.request.headers.range ?? '') && exchange.target.includes('Bad')
      ? answering(500)(exchange)
      : exchange.forward()
  await expect(add('sore')).rejects.toThrow()
  const { nodes } = await server().gql('{ jobs(filter: { states: [FAILED] }) { nodes { error } } }')
  expect(nodes).toEqual([{ error: 'One file was left for the next scan. Bad (2000).mkv: The server failed (500).' }])
  expect((await server().gql('{ sources { online fileCount } }')).at(-1)).toEqual({ online: true, fileCount: 1 })
})
