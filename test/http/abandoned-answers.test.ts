import { once } from 'node:events'
import net, { type AddressInfo } from 'node:net'
import { Readable } from 'node:stream'
import fastify from 'fastify'
import { expect, onTestFinished, test } from 'vitest'
import { sendBytes } from '../../server/http/byte-ranges.ts'

test('a client that leaves has every file closed, also those whose answers were waiting their turn', async () => {
  const bodies: Readable[] = []
  function openBody() {
    bodies.push(new Readable({ read: () => {} }))
    return bodies.at(-1)!
  }
  const app = fastify()
  app.get('/', (request, reply) => sendBytes(request, reply, { size: 10, modifiedMs: 0 }, 'video/mp4', openBody))
  await app.listen({ host: '127.0.0.1', port: 0 })
  onTestFinished(() => app.close())

  const client = net.connect((app.server.address() as AddressInfo).port, '127.0.0.1')
  await once(client, 'connect')
  client.write('GET / HTTP/1.1\r\nHost: localhost\r\n\r\n'.repeat(3))
  await expect.poll(() => bodies.length).toBe(3)
  client.destroy()
  await expect.poll(() => bodies.map((body) => body.destroyed)).toEqual([true, true, true])
})
