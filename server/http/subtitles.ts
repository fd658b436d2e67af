// Subtitles and their fonts, under the grant of the stream that they belong to.
import type { FastifyInstance } from 'fastify'
import { notFound, VelourError } from '../errors.ts'
import type { Services } from '../graphql/services.ts'
import { fontContentType } from '../media/subtitles/formats.ts'
import type { SubtitleReader } from '../playback/subtitles/reader.ts'

interface Route {
  Params: { grant: string; name: string }
  Querystring: { encoding?: string | string[] }
}

const HEADERS = {
  // A cached copy would outlive its grant.
  'cache-control': 'private, no-cache',
  'access-control-allow-origin': '*',
  'x-content-type-options': 'nosniff',
  'content-security-policy': "default-src 'none'; sandbox",
}

export function subtitleRoutes(app: FastifyInstance, services: Services, reader: SubtitleReader): void {
  app.get<Route>('/stream/:grant/subtitles/:name', async ({ params, query: { encoding }, arrival }, reply) => {
    const admission = await services.streamer.admit(params.grant, arrival.client.address)
    const [, id, extension] = /^(\w+)\.(vtt|ass)$/.exec(params.name) ?? []
    if (id === undefined) throw notFound('subtitle')
    if (Array.isArray(encoding)) throw new VelourError('BAD_INPUT', 'Give only one encoding.')

    const styled = extension === 'ass'
    const text = await reader.text(admission, { id, styled, encoding: encoding || undefined })
    const type = styled ? 'text/plain' : 'text/vtt'
    return reply.headers(HEADERS).type(`${type}; charset=utf-8`).send(text)
  })

  app.get<Route>('/stream/:grant/fonts/:name', async ({ params, arrival }, reply) => {
    const font = await reader.font(
      await services.streamer.admit(params.grant, arrival.client.address),
      Number(params.name),
    )
    return reply.headers(HEADERS).type(fontContentType(font)).send(font)
  })
}
