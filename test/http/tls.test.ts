import { X509Certificate } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import https from 'node:https'
import net from 'node:net'
import os from 'node:os'
import path from 'node:path'
import { text } from 'node:stream/consumers'
import tls from 'node:tls'
import { pino } from 'pino'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import WebSocket from 'ws'
import { welcome } from '../../server/cli/welcome.ts'
import { Certificates } from '../../server/http/tls/certificates.ts'
import { issueAuthority, issueLeaf } from '../../server/http/tls/issue.ts'
import { namesOf } from '../../server/http/tls/local-names.ts'
import { loadOwnPair } from '../../server/http/tls/own-pair.ts'
import { DAY_MS, type Pair } from '../../server/http/tls/pair.ts'
import { fingerprintLines } from '../../server/http/tls/trust-page.ts'
import { put, tempFolder } from '../support/files.ts'
import { startServer, type TestServer } from '../support/server.ts'

const inDays = (days: number) => new Date(Date.now() + days * DAY_MS)

/** Always connects to loopback, and checks the certificate as if it had asked for `name`. */
async function handshake(port: number, ca: string, name = 'localhost') {
  const checkServerIdentity = (_host: string, peer: tls.PeerCertificate) => tls.checkServerIdentity(name, peer)
  const socket = tls.connect({ host: '127.0.0.1', port, ca, checkServerIdentity })
  await once(socket, 'secureConnect')
  const certificate = socket.getPeerX509Certificate()!
  socket.destroy()
  return certificate
}

async function serving(pair: Pair) {
  const server = tls.createServer(pair).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  return (server.address() as net.AddressInfo).port
}

describe('--https', () => {
  let server: TestServer
  let ca: string
  let port: number
  const stored = (name: string) => path.join(server.config.dataFolder, 'tls', name)
  beforeAll(async () => {
    server = await startServer({ admin: null, tls: { kind: 'local', names: ['films.home.arpa'] } })
    port = server.app.port
    ca = new X509Certificate(await server.bytes('/velour-authority.crt')).toString()
  })

  test("the certificate verifies against the download, and meets Apple's rules", async () => {
    const leaf = await handshake(port, ca, '127.0.0.1')
    expect(leaf.subjectAltName).toMatch(/DNS:localhost.*DNS:films\.home\.arpa/)
    expect(leaf.keyUsage).toEqual(['1.3.6.1.5.5.7.3.1'])
    expect(Date.parse(leaf.validTo) - Date.parse(leaf.validFrom)).toBeLessThan(825 * DAY_MS)
    expect(leaf.publicKey.asymmetricKeyDetails).toEqual({ namedCurve: 'prime256v1' })
    const ecdsaWithSha256 = '2a8648ce3d040302'
    expect(leaf.raw.toString('hex')).toContain(ecdsaWithSha256)
  })

  test('the name constraints are critical, and only the owner can read the keys', () => {
    const criticalNameConstraints = '0603551d1e0101ff'
    expect(new X509Certificate(ca).raw.toString('hex')).toContain(criticalNameConstraints)
    for (const name of ['authority.pem', 'server.pem']) expect(fs.statSync(stored(name)).mode & 0o777).toBe(0o600)
  })

  test.each(['example.com', 'local.example.com', 'example.milan', '203.0.113.9', '172.32.0.1', '2001:db8::1'])(
    'a certificate that the authority signs for %s is refused',
    async (name) => {
      const pem = fs.readFileSync(stored('authority.pem'), 'utf8')
      const leaf = await issueLeaf({ cert: ca, key: pem }, [name], new Date())
      await expect(handshake(await serving(leaf), ca, name)).rejects.toThrow(/permitted subtree violation/)
    },
  )

  test('the app and sockets are served over TLS', async () => {
    const [response] = await once(https.get(`https://127.0.0.1:${port}/`, { ca }), 'response')
    expect(await text(response)).toContain('<base href="/">')
    const socket = new WebSocket(`wss://127.0.0.1:${port}/graphql`, 'graphql-transport-ws', { ca })
    await once(socket, 'open')
    socket.send('{"type":"connection_init"}')
    expect(String(await once(socket, 'message'))).toContain('connection_ack')
    socket.terminate()
  })

  test('plain HTTP on the same port offers the trust page and /up, and redirects the rest', async () => {
    const page = await (await server.get('/trust')).text()
    expect(page).toContain(fingerprintLines(new X509Certificate(ca).fingerprint256).join('\n'))
    expect(page).toMatch(/iPhone.*Android.*<svg/s)
    expect(await (await server.get('/up')).text()).toBe('OK')
    for (const url of ['/', '/library?q=a%20b', '/graphql']) {
      const { status, headers } = await fetch(server.origin + url, { redirect: 'manual' })
      expect([status, headers.get('location')]).toEqual([307, `https://127.0.0.1:${port}${url}`])
    }
  })

  test('a new address is covered without a restart', async () => {
    await expect(handshake(port, ca, '192.168.77.5')).rejects.toThrow(/does not match/)
    const eth0 = [{ address: '192.168.77.5' }, { address: '203.0.113.9' }, { address: 'fd00::5' }]
    vi.spyOn(os, 'networkInterfaces').mockReturnValue({ eth0 } as never)
    await server.app.certificates!.check()
    expect((await handshake(port, ca, '192.168.77.5')).subjectAltName).not.toContain('203.0.113.9')
  })

  test('the certificate is renewed near its end, and not before', async () => {
    const certificates = server.app.certificates!
    await certificates.check()
    const first = await handshake(port, ca)
    await certificates.check()
    expect((await handshake(port, ca)).serialNumber).toBe(first.serialNumber)

    const names = first.subjectAltName!.split(', ').map((entry) => entry.replace(/^[^:]+:/, ''))
    const authority = { cert: ca, key: fs.readFileSync(stored('authority.pem'), 'utf8') }
    const old = await issueLeaf(authority, names, inDays(-70))
    fs.writeFileSync(stored('server.pem'), old.cert + old.key)
    await certificates.check()
    const renewed = await handshake(port, ca)
    expect(renewed.serialNumber).not.toBe(first.serialNumber)
    expect(Date.parse(renewed.validTo)).toBeGreaterThan(inDays(80).getTime())
  })

  test('a silent connection does not hold up a restart, which keeps the authority', async () => {
    const silent = net.connect(port, '127.0.0.1').on('error', () => {})
    await once(silent, 'connect')
    await server.restart()
    expect((await handshake(port, ca)).issuer).toContain('Velour local authority')
  })
})

test('a damaged authority is not replaced, and a public name is not taken', async () => {
  const folder = tempFolder()
  const open = (names: string[]) => Certificates.open({ kind: 'local', names }, folder, pino({ level: 'silent' }))
  put(path.join(folder, 'tls', 'authority.pem'), 'half a fi')
  await expect(open([])).rejects.toThrow(/authority\.pem is damaged/)
  await expect(open(['example.com'])).rejects.toThrow(/--https-names cannot hold "example.com"/)
})

test("a machine's public and malformed names are left out", () => {
  const names = namesOf({ hostname: 'NAS.example.com', addresses: ['fe80::1', '::ffff:10.0.0.1', '100.64.0.7'] })
  expect(names.filter((name) => !name.startsWith('nas.'))).toEqual(['localhost', '127.0.0.1', '::1', '100.64.0.7'])
  expect(names).toContain('nas.local')
  expect(names).not.toContain('nas.example.com')
  expect(namesOf({ hostname: 'Büro PC', addresses: [] })).toEqual(['localhost', '127.0.0.1', '::1'])
})

describe('--tls-cert and --tls-key', () => {
  let authority: Pair
  beforeAll(async () => {
    authority = await issueAuthority(new Date())
  })
  const leafFrom = (days: number) => issueLeaf(authority, ['localhost'], inDays(days))
  const saved = (pair: { cert: string | Buffer; key: string }, folder = tempFolder()) => ({
    certFile: put(path.join(folder, 'cert.pem'), pair.cert),
    keyFile: put(path.join(folder, 'key.pem'), pair.key),
  })

  test('each fault is named in one line', async () => {
    const [good, expired, early] = [await leafFrom(0), await leafFrom(-100), await leafFrom(10)]
    const faults: [ReturnType<typeof saved>, RegExp][] = [
      [{ ...saved(good), keyFile: path.join(tempFolder(), 'gone') }, /^The key .*gone does not exist\.$/],
      [{ ...saved(good), certFile: tempFolder() }, /^The certificate .* is not a file/],
      [saved({ cert: good.key, key: good.cert }), /cert\.pem holds no certificate/],
      [saved({ ...good, key: '' }), /key\.pem holds no private key/],
      [saved({ ...good, key: expired.key }), /does not match the key/],
      [saved(expired), /expired on \d{4}-\d\d-\d\d\. Renew it\.$/],
      [saved(early), /is not valid until/],
    ]
    for (const [files, message] of faults) await expect(loadOwnPair(files, new Date())).rejects.toThrow(message)
  })

  test.each(['utf8', 'utf16le'] as const)('a %s file with a mark and Windows line ends is read', async (encoding) => {
    const good = await leafFrom(0)
    const cert = Buffer.from(`\uFEFF${good.cert.replaceAll('\n', '\r\n')}`, encoding)
    const pair = await loadOwnPair(saved({ ...good, cert }), new Date())
    expect(pair.cert.replaceAll('\r', '')).toBe(good.cert)
  })

  test('new files are served once they match, without a restart', async () => {
    const [first, second] = [await leafFrom(0), await leafFrom(0)]
    const folder = tempFolder()
    const { app } = await startServer({ admin: null, tls: { kind: 'own', ...saved(first, folder) } })
    const served = async () => (await handshake(app.port, authority.cert)).toString()
    saved({ cert: second.cert, key: first.key }, folder)
    await app.certificates!.check()
    expect(await served()).toBe(first.cert)
    saved(second, folder)
    await expect.poll(served, { interval: 250 }).toBe(second.cert)
  })
})

test.each([
  [
    { names: [], fingerprint: 'AB' },
    ['https://localhost:8420/m', 'https://192.168.1.20:8420/m', 'http://192.168.1.20:8420/m/trust'],
  ],
  [{ names: ['films.example.com'] }, ['https://films.example.com:8420/m']],
])("the terminal's links suit %j", (https, links) => {
  const eth0 = ['192.168.1.20', '203.0.113.9'].map((address) => ({ address, family: 'IPv4', internal: false }))
  const listening = { host: '0.0.0.0', port: 8420, basePath: '/m', https, dataFolder: '/data', setUpCode: null }
  expect(welcome(listening, { eth0 }).match(/http\S+/g)).toEqual(links)
})
