import { Readable } from 'node:stream'
import { S3Client, type S3ClientConfig } from '@aws-sdk/client-s3'
import type { Secrets } from '../remote/driver.ts'
import type { HttpClient } from '../remote/http-client.ts'
import { notThatKind, readBody } from '../remote/replies.ts'
import type { S3Settings } from './settings.ts'

/** Stands for the nameless folder in a key such as `a//b`. */
const NO_NAME = '\uf700'
/** A part may cross a slow uplink, and joining parts takes a store a while. */
const WRITE_PATIENCE_MS = 300_000

interface SignedRequest {
  method: string
  protocol: string
  hostname: string
  port?: number
  path: string
  query?: Record<string, string | string[] | null>
  headers: Record<string, string>
  body?: Uint8Array | string
}

/** The SDK's client for one source, and the keys that its paths stand for. */
export class Bucket {
  readonly settings: S3Settings
  readonly client: S3Client
  /** Empty, or with a closing slash. */
  readonly prefix: string

  constructor(settings: S3Settings, secrets: Secrets, http: HttpClient) {
    this.settings = settings
    this.prefix = settings.prefix === '' ? '' : `${settings.prefix}/`
    this.client = new S3Client(configFor(settings, secrets, http))
  }

  objectAt(path: string): { Bucket: string; Key: string } {
    const names = path.split('/').map((name) => (name === NO_NAME ? '' : name))
    return { Bucket: this.settings.bucket, Key: this.prefix + names.join('/') }
  }

  pathOf(key: string): string {
    const names = key.slice(this.prefix.length).split('/')
    return names.map((name) => name || NO_NAME).join('/')
  }
}

/** Whatever is left unsaid, the SDK would look for in the environment, in files or at a metadata address. */
function configFor(settings: S3Settings, secrets: Secrets, http: HttpClient): S3ClientConfig {
  const { accessKeyId = 'anonymous', secretAccessKey = 'anonymous' } = secrets
  return {
    credentials: { accessKeyId, secretAccessKey },
    ...(settings.anonymous && { signer: { sign: (request) => Promise.resolve(request) } }),
    endpoint: settings.endpoint === null ? undefined : new URL(settings.endpoint).href,
    region: settings.region,
    forcePathStyle: settings.pathStyle,
    defaultsMode: 'standard',
    ignoreConfiguredEndpointUrls: true,
    useFipsEndpoint: false,
    useDualstackEndpoint: false,
    disableS3ExpressSessionAuth: true,
    // Many other stores refuse the checksums that it would add.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
    expectContinueHeader: false,
    retryMode: 'standard',
    maxAttempts: 1,
    requestHandler: {
      handle: (request: SignedRequest, options?: { abortSignal?: AbortSignal }) =>
        exchange(http, request, options?.abortSignal),
    },
  }
}

/** Sends the SDK's requests with Velour's time-outs and limits. A signed request is never redirected. */
async function exchange(http: HttpClient, request: SignedRequest, signal?: AbortSignal): Promise<object> {
  const { method, headers, body } = request
  const firstByteMs = ['PUT', 'POST'].includes(method) ? WRITE_PATIENCE_MS : undefined
  const reply = await http.send({
    url: urlOf(request),
    method,
    headers,
    body,
    signal,
    firstByteMs,
    // Each time that this one arrives, the store begins another upload.
    onNewConnection: method === 'POST' && request.query?.uploads !== undefined,
    follows: () => false,
  })
  const response = { statusCode: reply.status, headers: reply.headers }
  if (reply.status < 300 && 'range' in headers) return { response: { ...response, body: reply.body } }
  if (method === 'HEAD') {
    reply.body.destroy()
    return { response: { ...response, body: Readable.from([]) } }
  }

  const bytes = await readBody(reply)
  // The SDK would take any other document, or half of this one, for an empty bucket.
  const isListing = reply.status < 300 && request.query?.['list-type'] !== undefined
  if (isListing && !/<\/(?:\w+:)?ListBucketResult>\s*$/.test(bytes.subarray(-200).toString())) {
    throw notThatKind('an S3 store')
  }
  return { response: { ...response, body: Readable.from([bytes]) } }
}

function urlOf({ protocol, hostname, port, path, query = {} }: SignedRequest): URL {
  const pairs = Object.entries(query).flatMap(([name, values]) =>
    [values ?? ''].flat().map((value) => `${encodeStrictly(name)}=${encodeStrictly(value)}`),
  )
  const url = new URL(`${protocol}//${hostname}${port ? `:${port}` : ''}${path}`)
  url.search = pairs.join('&')
  return url
}

/** As the signature was made. */
function encodeStrictly(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
}
