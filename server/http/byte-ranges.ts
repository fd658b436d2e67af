// Serves a stored file as RFC 9110 asks: whole, in part, or not at all when the client's copy is current.
import type { IncomingHttpHeaders } from 'node:http'
import type { Socket } from 'node:net'
import type { Readable } from 'node:stream'
import type { FastifyReply, FastifyRequest } from 'fastify'
import parseRange from 'range-parser'
import type { ByteRange, FileStat, StoredFile } from '../sources/storage.ts'

export type Answer = { status: 200 | 304 | 416 } | { status: 206; range: ByteRange }

export function validatorsOf({ size, modifiedMs }: FileStat): { etag: string; 'last-modified': string } {
  const etag = `"${size.toString(36)}-${Math.round(modifiedMs).toString(36)}"`
  return { etag, 'last-modified': new Date(modifiedMs).toUTCString() }
}

export function answerFor(headers: IncomingHttpHeaders, file: FileStat): Answer {
  const { etag, 'last-modified': lastModified } = validatorsOf(file)
  const held = (headers['if-none-match'] ?? '').split(',').map((tag) => tag.trim().replace(/^W\//, ''))
  if (held.includes(etag) || held.includes('*')) return { status: 304 }

  const condition = headers['if-range']
  const isCurrent = condition === undefined || condition === etag || condition === lastModified
  if (!isCurrent || !headers.range?.toLowerCase().startsWith('bytes=')) return { status: 200 }

  // A suffix longer than the file means all of it, which range-parser would call unsatisfiable.
  const suffix = Number(/^bytes=-(\d+)$/i.exec(headers.range)?.[1])
  const ranges = parseRange(file.size, suffix > file.size ? 'bytes=0-' : headers.range, { combine: true })
  if (ranges === -1) return { status: 416 }
  // A malformed header is ignored, and so is one that wants several ranges: no player asks for them.
  const [range, another] = ranges === -2 ? [] : ranges
  return range && !another ? { status: 206, range: { start: range.start, end: range.end } } : { status: 200 }
}

/** For a route that takes both GET and HEAD. */
export function sendFile(
  request: FastifyRequest,
  reply: FastifyReply,
  file: StoredFile & FileStat,
  contentType: string,
): FastifyReply {
  const hasLetGo = (): boolean => reply.raw.writableLength === 0
  return sendBytes(request, reply, file, contentType, (range) => file.storage.stream(file.path, range, hasLetGo))
}

export function sendBytes(
  request: FastifyRequest,
  reply: FastifyReply,
  file: FileStat,
  contentType: string,
  stream: (range: ByteRange) => Readable,
): FastifyReply {
  const answer = answerFor(request.headers, file)
  reply.code(answer.status).headers({ ...validatorsOf(file), 'accept-ranges': 'bytes' })
  if (answer.status === 304) return reply.send()
  if (answer.status === 416) return reply.header('content-range', `bytes */${file.size}`).send()

  const range = answer.status === 206 ? answer.range : { start: 0, end: file.size - 1 }
  if (answer.status === 206) reply.header('content-range', `bytes ${range.start}-${range.end}/${file.size}`)
  reply.type(contentType).header('content-length', range.end - range.start + 1)
  if (request.method === 'HEAD' || file.size === 0) return reply.send()
  const body = stream(range)
  // An answer that waits behind another on its connection is never told that the client has left.
  if (reply.raw.socket === null) destroyWith(request.raw.socket, body)
  return reply.send(body)
}

function destroyWith(socket: Socket, body: Readable): void {
  const destroy = (): void => void body.destroy()
  if (socket.destroyed) return destroy()
  socket.once('close', destroy)
  body.once('close', () => socket.off('close', destroy))
}
