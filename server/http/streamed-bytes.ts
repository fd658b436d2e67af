import type { FastifyInstance } from 'fastify'
import type { Services } from '../graphql/services.ts'

/** Counts what the stream routes send, for the dashboard. */
export function countStreamedBytes(app: FastifyInstance, { dashboard }: Services): void {
  app.addHook('onRequest', (request, reply, done) => {
    const { socket } = request.raw
    if (request.routeOptions.url?.startsWith('/stream/') && !socket.destroyed) {
      const stop = dashboard.throughput.follow(() => socket.bytesWritten)
      reply.raw.once('close', stop)
    }
    done()
  })
}
