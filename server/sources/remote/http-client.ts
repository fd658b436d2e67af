import http, { type ClientRequest, type IncomingHttpHeaders, type IncomingMessage } from 'node:http'
import https from 'node:https'
import { Readable } from 'node:stream'
import { systemCodeOf } from '../../errors.ts'
import { Unreachable } from '../unreachable.ts'
import { networkFailure, timedOut } from './network-failure.ts'
import type { Patience } from './patience.ts'

export interface HttpRequest {
  url: URL
  method?: string
  headers?: Record<string, string>
  /** Headers for the origin of `url` alone. A redirect to another host, port or scheme drops them for good. */
  credentials?: Record<string, string>
  body?: Uint8Array | string
  signal?: AbortSignal
  /** Whether to follow a redirect of a GET or HEAD. One that is not followed is the reply. */
  follows?: (to: URL) => boolean
  /** For a request that takes long to send or to answer. */
  firstByteMs?: number
  /** For a request that must not be sent again unnoticed, as one is when a kept connection turns out to be closed. */
  onNewConnection?: boolean
}

export interface Reply {
  status: number
  headers: IncomingHttpHeaders
  /** After redirects. */
  url: URL
  /** Read it or destroy it. */
  body: Readable
}

const REDIRECTS = new Set([301, 302, 303, 307, 308])
const MOST_REDIRECTS = 5
const AGENT = { keepAlive: true, timeout: 30_000 }
const HEADERS = { 'user-agent': 'Velour', 'accept-encoding': 'identity' }
const DROPPED = new Set(['ECONNRESET', 'EPIPE'])

/** A server or a proxy may close an idle connection just as it is used again, which says nothing about its health. */
class StaleConnection extends Error {}

/** Makes one try at a request, with time-outs. It fails with `Unreachable`, and gives a reply of any status. */
export class HttpClient {
  readonly #patience: Patience
  readonly #plain = new http.Agent(AGENT)
  readonly #secure = new https.Agent(AGENT)
  #closed = false

  constructor(patience: Patience) {
    this.#patience = patience
  }

  async send(request: HttpRequest): Promise<Reply> {
    let { url, credentials } = request
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const reply = await this.#exchangeOnLiveConnection({ ...request, url, credentials })
      const next = ['GET', 'HEAD'].includes(request.method ?? 'GET') ? redirectOf(reply) : null
      if (next === null || request.follows?.(next) === false) return reply
      reply.body.destroy()
      if (next.origin !== url.origin) credentials = undefined
      url = next
    }
    throw new Unreachable('The server redirects in a circle.', { passing: true })
  }

  close(): void {
    this.#closed = true
    this.#plain.destroy()
    this.#secure.destroy()
  }

  /** Each failure uses up a kept connection, so this ends with a new one at the latest. */
  async #exchangeOnLiveConnection(request: HttpRequest): Promise<Reply> {
    for (;;) {
      try {
        return await this.#exchange(request)
      } catch (error) {
        if (!(error instanceof StaleConnection)) throw error
      }
    }
  }

  #exchange({ url, method, headers, credentials, body, signal, ...rest }: HttpRequest): Promise<Reply> {
    if (this.#closed) throw new Unreachable('Velour is stopping.')
    const { connectMs, idleMs } = this.#patience
    const firstByteMs = rest.firstByteMs ?? this.#patience.firstByteMs
    const [protocol, kept] = url.protocol === 'https:' ? [https, this.#secure] : [http, this.#plain]
    const agent = rest.onNewConnection ? false : kept
    const request = protocol.request(url, { method, agent, headers: { ...HEADERS, ...headers, ...credentials } })
    const abandon = (): void => void request.destroy(new Unreachable('The request was withdrawn.'))
    signal?.addEventListener('abort', abandon)
    request.once('close', () => signal?.removeEventListener('abort', abandon))

    return new Promise((resolve, reject) => {
      let timer = setTimeout(() => request.destroy(timedOut('it took no connection', connectMs)), connectMs)
      function awaitReply(): void {
        clearTimeout(timer)
        timer = setTimeout(() => request.destroy(timedOut('it gave no answer', firstByteMs)), firstByteMs)
      }
      request.once('socket', (socket) => (socket.connecting ? socket.once('connect', awaitReply) : awaitReply()))
      request.on('error', (error) => {
        clearTimeout(timer)
        const wasStale = request.reusedSocket && DROPPED.has(systemCodeOf(error) ?? '')
        reject(wasStale ? new StaleConnection() : networkFailure(error))
      })
      request.once('response', (response) => {
        clearTimeout(timer)
        const { statusCode: status = 0, headers: replied } = response
        resolve({ status, headers: replied, url, body: watchedBody(request, response, idleMs) })
      })
      if (signal?.aborted) abandon()
      else request.end(body)
    })
  }
}

/** Where a reply points, if it is a redirect to an address that can be fetched. */
export function redirectOf({ status, headers: { location }, url }: Reply): URL | null {
  if (!REDIRECTS.has(status) || location === undefined) return null
  // Node reads headers as Latin-1, and some servers put a name's raw bytes here.
  const escaped = location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)
  if (!URL.canParse(escaped, url.href)) return null
  const next = new URL(escaped, url)
  next.username = next.password = ''
  return ['http:', 'https:'].includes(next.protocol) ? next : null
}

/** Times only the waits for the server, and not the pauses of whoever reads. */
function watchedBody(request: ClientRequest, response: IncomingMessage, idleMs: number): Readable {
  let timer: NodeJS.Timeout | undefined
  const body = new Readable({
    read(): void {
      clearTimeout(timer)
      timer = setTimeout(() => body.destroy(timedOut('it sent nothing more', idleMs)), idleMs)
      response.resume()
    },
    destroy(error, done): void {
      clearTimeout(timer)
      // A reply that has all arrived is drained, so that its connection can be used again.
      if (response.complete) response.removeAllListeners('data').resume()
      else request.destroy()
      done(error)
    },
  })
  response.on('data', (chunk: Buffer) => {
    clearTimeout(timer)
    if (!body.push(chunk)) response.pause()
  })
  response.on('end', () => {
    clearTimeout(timer)
    body.push(null)
  })
  response.on('error', (error) => body.destroy(networkFailure(error)))
  // It may fail before anyone has begun to read. Whoever reads it later is still told.
  return body.on('error', () => undefined)
}
