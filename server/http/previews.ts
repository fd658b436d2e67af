import path from 'node:path'
import type { FastifyInstance } from 'fastify'
import { requireScope, requireViewer } from '../accounts/viewer.ts'
import type { Services } from '../graphql/services.ts'
import { findPreview } from '../playback/previews/store.ts'
import { sendFile } from './byte-ranges.ts'
import { viewerOf } from './credentials.ts'
import { flowWhileAllowed } from './revocation.ts'

const TYPES: Record<string, string> = { '.vtt': 'text/vtt', '.jpg': 'image/jpeg', '.mp4': 'video/mp4' }

export function previewRoutes(app: FastifyInstance, services: Services): void {
  app.get<{ Params: { fileId: string; name: string } }>('/previews/:fileId/:version/:name', async (request, reply) => {
    const viewer = requireViewer(request.viewer)
    flowWhileAllowed(services, reply, viewer, async () =>
      findPreview(services, requireScope(await viewerOf(services.db, request), 'READ'), request.params),
    )
    const file = await findPreview(services, viewer, request.params)
    reply.header('cache-control', 'private, max-age=31536000, immutable')
    return sendFile(request, reply, file, TYPES[path.extname(file.path)] ?? 'application/octet-stream')
  })
}
