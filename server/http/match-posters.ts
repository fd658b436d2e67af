import type { FastifyInstance } from 'fastify'
import { requireViewer } from '../accounts/viewer.ts'
import type { Services } from '../graphql/services.ts'
import { candidatePoster } from '../library/metadata/tmdb/matches.ts'
import { PICTURE_TYPE } from '../media/pictures.ts'

export function matchPosterRoutes(app: FastifyInstance, services: Services): void {
  app.get<{ Params: { file: string } }>('/images/tmdb/:file', async (request, reply) => {
    const viewer = requireViewer(request.viewer)
    const picture = await candidatePoster(services, viewer, request.params.file)
    return reply.type(PICTURE_TYPE).header('cache-control', 'private, max-age=86400').send(picture)
  })
}
