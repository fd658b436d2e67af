// Moves bytes from the server into Cache Storage, with no more than one chunk in memory.
import { CHUNK_BYTES, chunkUrl, FORMAT, type Head, headUrl } from './layout.ts'

const REPLY_WITHIN_MS = 120_000

/** Trying again later may mend it. */
export class Interruption extends Error {}

/** The server answered, and will not give this. */
export class Refusal extends Error {
  readonly status: number

  constructor(status: number, message: string) {
    super(message)
    this.status = status
  }
}

export interface Transfer {
  cache: Cache
  from: string
  to: string
  signal: AbortSignal
}

interface Reply {
  status: number
  headers: Headers
  bytes: ArrayBuffer
}

/** Carries on from the chunks that are stored, unless the file has changed since. Returns its size. */
export async function transferInChunks(transfer: Transfer, onProgress: (received: number) => void): Promise<number> {
  const { cache, to, signal } = transfer
  const head = headOf(await fetchReply(transfer, 'bytes=0-0'))
  const stored = await storedChunks(transfer, head)

  for (let start = 0; start < head.size; start += CHUNK_BYTES) {
    const url = chunkUrl(to, start / CHUNK_BYTES)
    if (stored.has(url)) continue
    onProgress(start)
    const end = Math.min(start + CHUNK_BYTES, head.size) - 1
    const reply = await fetchReply(transfer, `bytes=${start}-${end}`)
    const isExpected = headOf(reply).etag === head.etag && reply.bytes.byteLength === end - start + 1
    if (!isExpected) throw new Interruption('The file changed on the way.')
    signal.throwIfAborted()
    await cache.put(url, new Response(reply.bytes))
  }
  onProgress(head.size)
  return head.size
}

/** For a poster or subtitle. False if the server cannot make it, which must not cost the film. */
export async function transferExtra(transfer: Transfer): Promise<boolean> {
  try {
    const { bytes, headers } = await fetchReply(transfer)
    const type = headers.get('content-type') ?? ''
    await transfer.cache.put(transfer.to, new Response(bytes, { headers: { 'content-type': type } }))
    return true
  } catch (error) {
    if (error instanceof Refusal) return false
    throw error
  }
}

async function storedChunks({ cache, to }: Transfer, head: Head): Promise<Set<string>> {
  const urls = (await cache.keys()).map(({ url }) => url).filter((url) => url.startsWith(`${to}/`))
  const description = JSON.stringify(head)
  if ((await (await cache.match(headUrl(to)))?.text()) === description) return new Set(urls)

  await Promise.all(urls.map((url) => cache.delete(url)))
  await cache.put(headUrl(to), new Response(description))
  return new Set()
}

function headOf({ headers }: Reply): Head {
  const size = Number(headers.get('content-range')?.split('/')[1])
  if (!(size > 0)) throw new Interruption('The reply did not say how large the file is.')
  const [type, etag] = [headers.get('content-type') ?? '', headers.get('etag') ?? '']
  return { format: FORMAT, size, type, etag, chunkBytes: CHUNK_BYTES }
}

async function fetchReply({ from, signal }: Transfer, range?: string): Promise<Reply> {
  signal.throwIfAborted()
  // A connection that has died quietly would otherwise hold up every download.
  const request = new AbortController()
  const abort = (): void => request.abort()
  const timer = setTimeout(abort, REPLY_WITHIN_MS)
  signal.addEventListener('abort', abort)
  try {
    const response = await fetch(from, { headers: range ? { range } : {}, cache: 'no-store', signal: request.signal })
    const { status, headers } = response
    if (status === (range ? 206 : 200)) return { status, headers, bytes: await response.arrayBuffer() }
    throw await problemOf(response)
  } catch (error) {
    throw error instanceof Refusal ? error : new Interruption('The transfer was interrupted.', { cause: error })
  } finally {
    clearTimeout(timer)
    signal.removeEventListener('abort', abort)
    abort()
  }
}

async function problemOf(response: Response): Promise<Error> {
  const { status } = response
  if (status === 200)
    return new Refusal(status, 'Something between this device and the server does not pass on byte ranges.')
  // A sign-in can be renewed, and 416 means that the file has just changed.
  if ([401, 408, 416, 429].includes(status) || status > 500) return new Interruption(`Status ${status}`)
  const { message } = (await response.json()) as { message?: string }
  return new Refusal(status, message ?? 'The server refused to send it.')
}
