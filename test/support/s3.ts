import { spawn } from 'node:child_process'
import { createHash, createHmac } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import type { IncomingMessage } from 'node:http'
import path from 'node:path'
import { afterThisFile } from './clean-up.ts'
import { answering, type Exchange, startFaultyProxy } from './faulty-proxy.ts'
import { put, tempFolder } from './files.ts'

/** The only keys that s3rver knows. */
export const S3_KEYS = { accessKeyId: 'S3RVER', secretAccessKey: 'S3RVER' }
export const BUCKET = 'media'

const START = `
  const options = { address: '127.0.0.1', port: 0, silent: true, vhostBuckets: false, directory: process.argv[1] }
  new (require('s3rver'))({ ...options, configureBuckets: [{ name: '${BUCKET}' }] }).run().then(({ port }) => console.log(String(port)))
  process.stdin.resume().on('end', () => process.exit())`

export const s3Error = (status: number, code: string) =>
  answering(status, { 'content-type': 'application/xml' }, `<Error><Code>${code}</Code></Error>`)

/** s3rver behind a faulty proxy, which also does what s3rver lacks: it checks signatures, and lists and aborts uploads. */
export async function startS3() {
  const directory = tempFolder()
  // Its continuation tokens use DES, which OpenSSL 3 has only among its legacy ciphers.
  const child = spawn(process.execPath, ['--openssl-legacy-provider', '-e', START, directory], {
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const closed = once(child, 'close')
  afterThisFile(() => (child.kill(), closed))
  const [port] = await Promise.race([once(child.stdout, 'data'), closed])
  const uploads = path.join(directory, BUCKET, '._S3rver_uploads')

  function fillGaps(exchange: Exchange) {
    const { request, forward } = exchange
    if (!isRightlySigned(request)) return s3Error(403, 'SignatureDoesNotMatch')(exchange)
    const query = new URL(request.url!, 'http://store').searchParams
    if (request.method === 'GET' && query.has('uploads')) return answering(200, {}, uploadsIn(uploads))(exchange)
    const id = query.get('uploadId')
    if (id === null || !['GET', 'DELETE'].includes(request.method!)) return forward()
    const folder = path.join(uploads, id)
    if (!fs.existsSync(folder)) return s3Error(404, 'NoSuchUpload')(exchange)
    if (request.method === 'GET') return answering(200, {}, partsIn(folder))(exchange)
    fs.rmSync(folder, { recursive: true })
    answering(204)(exchange)
  }

  const proxy = await startFaultyProxy(`http://127.0.0.1:${Number(port)}`, fillGaps)
  const fileOf = (key: string) => path.join(directory, BUCKET, `${key}._S3rver_object`)
  return {
    proxy,
    /** Straight into s3rver's folder, where it can be given an earlier time. */
    put(key: string, bytes: string | Buffer) {
      put(fileOf(key), bytes)
      fs.writeFileSync(`${fileOf(key)}.md5`, createHash('md5').update(bytes).digest('hex'))
    },
    remove: (key: string) => fs.rmSync(fileOf(key)),
    openUploads: () => (fs.existsSync(uploads) ? fs.readdirSync(uploads) : []),
    /** For `addSource`. */
    input: (prefix: string, s3: object = {}) => ({
      kind: 'S3',
      location: `s3://${BUCKET}/${prefix}`,
      s3: { endpoint: proxy.origin, ...S3_KEYS, ...s3 },
    }),
  }
}

function uploadsIn(folder: string) {
  const keyOf = (id: string) => fs.readFileSync(path.join(folder, id, 'key'), 'utf8')
  const uploads = fs
    .readdirSync(folder)
    .map((id) => `<Upload><Key>${keyOf(id)}</Key><UploadId>${id}</UploadId></Upload>`)
  return `<ListMultipartUploadsResult>${uploads.join('')}</ListMultipartUploadsResult>`
}

function partsIn(folder: string) {
  const numbers = fs.readdirSync(folder).filter((name) => /^\d+$/.test(name))
  const parts = numbers.map((number) => {
    const bytes = fs.readFileSync(path.join(folder, number))
    const tag = createHash('md5').update(bytes).digest('hex')
    return `<Part><PartNumber>${number}</PartNumber><ETag>"${tag}"</ETag><Size>${bytes.length}</Size></Part>`
  })
  return `<ListPartsResult><IsTruncated>false</IsTruncated>${parts.join('')}</ListPartsResult>`
}

/** Signature Version 4, worked out afresh from the request as it arrived. An unsigned request passes. */
function isRightlySigned({ method, url = '', headers }: IncomingMessage) {
  const [pathname, search = ''] = url.split('?')
  const query = new URLSearchParams(search)
  const field = (name: string) =>
    query.get(`X-Amz-${name}`) ?? new RegExp(`${name}=([^, ]+)`).exec(headers.authorization ?? '')?.[1]
  const [credential, signedHeaders = ''] = [field('Credential'), field('SignedHeaders')]
  if (credential === undefined) return true

  const nameOf = (pair: string) => pair.split('=')[0]!
  const pairs = search.split('&').filter((pair) => pair !== '' && nameOf(pair) !== 'X-Amz-Signature')
  const canonical = [
    method,
    pathname,
    pairs.sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1)).join('&'),
    ...signedHeaders.split(';').map((name) => `${name}:${headers[name]}`),
    '',
    signedHeaders,
    headers['x-amz-content-sha256'] ?? 'UNSIGNED-PAYLOAD',
  ].join('\n')
  const scope = credential.split('/').slice(1)
  const time = query.get('X-Amz-Date') ?? headers['x-amz-date']
  const text = ['AWS4-HMAC-SHA256', time, scope.join('/'), createHash('sha256').update(canonical).digest('hex')]
  let key = Buffer.from(`AWS4${S3_KEYS.secretAccessKey}`)
  for (const step of [...scope, text.join('\n')]) key = createHmac('sha256', key).update(step).digest()
  return key.toString('hex') === field('Signature')
}
