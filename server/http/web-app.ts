import path from 'node:path'
import { fastifyStatic } from '@fastify/static'
import type { FastifyInstance } from 'fastify'
import { notFound } from '../errors.ts'
import { packagePath } from '../package-root.ts'

/** Serves the built app. Any other address that a browser opens gets its first page, and its router takes over. */
export async function webAppRoutes(app: FastifyInstance): Promise<void> {
  const root = packagePath('dist', 'client')
  const hashedAssets = path.join(root, 'assets') + path.sep
  await app.register(fastifyStatic, {
    root,
    cacheControl: false,
    setHeaders(response, file): void {
      response.setHeader(
        'cache-control',
        file.startsWith(hashedAssets) ? 'public, max-age=31536000, immutable' : 'no-cache',
      )
    },
  })

  app.setNotFoundHandler((request, reply) => {
    const wantsPage = request.method === 'GET' && request.headers.accept?.includes('text/html')
    if (!wantsPage) throw notFound('address')
    return reply.sendFile('index.html')
  })
}
