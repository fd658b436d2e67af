import { cacheNameOf, chunkUrl, type Head, headUrl } from '../downloads/layout.ts'
import { answerRange } from '../downloads/ranges.ts'

type Finder = (url: string) => Promise<Response | undefined>

/** Answers from a download: a poster or subtitle whole, and a video in whatever range is asked for. */
export async function answerFromDownload(request: Request, baseUrl: string): Promise<Response> {
  const [url = ''] = request.url.split(/[?#]/)
  const [, userId = '', workId = ''] = url.slice(baseUrl.length).split('/')
  const cacheName = cacheNameOf({ baseUrl, userId, workId })
  const find: Finder = (key) => caches.match(key, { cacheName })

  const head = (await (await find(headUrl(url)))?.json()) as Head | undefined
  if (head === undefined) {
    const gone = { code: 'NOT_FOUND', message: 'This download is no longer on the device.' }
    return (await find(url)) ?? new Response(JSON.stringify(gone), { status: 404 })
  }

  const answer = answerRange(request.headers.get('range'), head.size)
  const headers = new Headers({ 'accept-ranges': 'bytes', 'content-type': head.type })
  if (answer.status === 416) {
    headers.set('content-range', `bytes */${head.size}`)
    return new Response(null, { status: 416, headers })
  }
  const { status, start, end } = answer
  headers.set('content-length', String(end - start + 1))
  if (status === 206) headers.set('content-range', `bytes ${start}-${end}/${head.size}`)
  return new Response(readChunks(find, url, head, answer), { status, headers })
}

/** Reads one chunk at a time, and only as fast as the player takes them. */
function readChunks(
  find: Finder,
  url: string,
  { chunkBytes }: Head,
  { start, end }: { start: number; end: number },
): ReadableStream<Uint8Array> {
  let position = start
  return new ReadableStream({
    async pull(controller) {
      const index = Math.floor(position / chunkBytes)
      const chunk = await (await find(chunkUrl(url, index)))?.blob()
      const offset = index * chunkBytes
      const piece = chunk?.slice(position - offset, end + 1 - offset)
      if (!piece?.size) throw new Error('A part of this download is missing.')
      controller.enqueue(new Uint8Array(await piece.arrayBuffer()))
      position += piece.size
      if (position > end) controller.close()
    },
  })
}
