import type { FastifyReply } from 'fastify'

/** Several of Yoga's pings, which come every 12 seconds. */
const STALLED_AFTER_MS = 60_000

/**
 * Ends an event stream that its client has stopped reading. Yoga holds results back for such a client, but goes on
 * queueing pings for it without end. graphql-ws drops a silent socket by itself.
 */
export function dropWhenStalled(reply: FastifyReply, afterMs: number = STALLED_AFTER_MS): void {
  if (!String(reply.getHeader('content-type')).startsWith('text/event-stream')) return
  reply.raw.setTimeout(afterMs, () => reply.raw.destroy())
}
