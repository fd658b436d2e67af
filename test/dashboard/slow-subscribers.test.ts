import { once } from 'node:events'
import http from 'node:http'
import type { Socket } from 'node:net'
import { setImmediate as breathe } from 'node:timers/promises'
import { fastify } from 'fastify'
import { expect, onTestFinished, test, vi } from 'vitest'
import WebSocket from 'ws'
import { dropWhenStalled } from '../../server/http/stalled-events.ts'
import { startServer, type TestServer } from '../support/server.ts'

const query = 'subscription { jobUpdated { stage } }'
const PADDING = 'x'.repeat(200_000)
const UPDATES = 1000

/** Each opens a real connection, and returns the switch for its reading. */
const CLIENTS = {
  async 'graphql-ws'(server: TestServer, onText: (text: string) => void) {
    const socket = new WebSocket(`${server.origin.replace('http', 'ws')}/graphql`, 'graphql-transport-ws')
    onTestFinished(() => socket.terminate())
    await once(socket, 'open')
    socket.send(JSON.stringify({ type: 'connection_init', payload: server.headers }))
    await once(socket, 'message')
    socket.send(JSON.stringify({ type: 'subscribe', id: '1', payload: { query } }))
    return socket.on('message', (data) => onText(String(data)))
  },
  async SSE(server: TestServer, onText: (text: string) => void) {
    const headers = { ...server.headers, accept: 'text/event-stream', 'content-type': 'application/json' }
    const request = http.request(`${server.origin}/graphql`, { method: 'POST', headers }).end(JSON.stringify({ query }))
    onTestFinished(() => void request.destroy())
    const [response] = (await once(request, 'response')) as [http.IncomingMessage]
    return response.on('error', () => {}).on('data', (data) => onText(String(data)))
  },
}

test.each(['graphql-ws', 'SSE'] as const)('nothing piles up for a %s client that stops reading', async (transport) => {
  const server = await startServer()
  const { jobs } = server.app.services
  const subscribing = vi.spyOn(jobs, 'subscribe')
  let received = 0
  let tail = ''
  const client = await CLIENTS[transport](server, (text) => {
    received += text.length
    tail = (tail + text).slice(-100)
  })
  await expect.poll(() => subscribing.mock.results.length).toBe(1)
  client.pause()

  // Straight into the subscriber's end of the feed, since a job's own reports are thinned to ten a second.
  const subscriber = subscribing.mock.results[0]!.value
  for (let n = 1; n <= UPDATES; n++) {
    subscriber.offer({ id: 'one job', stage: `${PADDING} update ${n}.` })
    await breathe()
  }
  client.resume()

  // Whatever the server had kept would arrive now. The system's socket buffers hold a few megabytes.
  let sawLast = false
  client.on(transport === 'SSE' ? 'data' : 'message', () => (sawLast ||= tail.includes(`update ${UPDATES}.`)))
  await expect.poll(() => sawLast).toBe(true)
  expect(received).toBeLessThan((UPDATES * PADDING.length) / 10)
})

test('an event stream that nobody reads is dropped', async () => {
  const app = fastify({ forceCloseConnections: true })
  onTestFinished(() => app.close())
  let socket: Socket | undefined
  app.get('/', (request, reply) => {
    socket = request.socket
    dropWhenStalled(reply.type('text/event-stream'), 50)
    return reply.send(new ReadableStream({ pull: (stream) => stream.enqueue(Buffer.from(PADDING)) }))
  })
  const origin = await app.listen({ host: '127.0.0.1', port: 0 })
  const request = http.get(origin, (response) => response.on('error', () => {}).pause()).on('error', () => {})
  onTestFinished(() => void request.destroy())
  await expect.poll(() => socket?.destroyed).toBe(true)
})
