// The bytes of playback. The grant in each path is the only credential.
import { promisify } from 'node:util'
import { constants, gzip } from 'node:zlib'
import type { FastifyInstance, FastifyReply } from 'fastify'
import { notFound, VelourError } from '../errors.ts'
import type { Services } from '../graphql/services.ts'
import { contentTypeOf } from '../media/content-types.ts'
import { isVideo } from '../media/hls/plan.ts'
import { mediaPlaylist, multivariantPlaylist } from '../media/hls/playlists.ts'
import { sendFile } from './byte-ranges.ts'
import { admitFlowing } from './revocation.ts'

interface StreamRoute {
  Params: { grant: string }
}

interface RenditionRoute {
  Params: { grant: string; rendition: string; name: string }
}

const PLAYLIST = 'application/vnd.apple.mpegurl'
/** That of a few minutes. A film's has hundreds of kilobytes, which a phone would wait for. */
const LONGEST_PLAIN_PLAYLIST = 8192
const ACCEPTS_GZIP = /\bgzip\b(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/i
const HEADERS = {
  // A cached copy would outlive its grant.
  'cache-control': 'private, no-cache',
  // Cast receivers fetch from an origin of their own. No cookie counts here, so this gives nothing away.
  'access-control-allow-origin': '*',
  'x-content-type-options': 'nosniff',
}

export function streamRoutes(app: FastifyInstance, services: Services): void {
  const { streamer } = services
  // HEAD is named, because the one that Fastify adds would read the whole file.
  app.route<StreamRoute>({
    method: ['GET', 'HEAD'],
    url: '/stream/:grant/file',
    async handler(request, reply) {
      const { grant, file } = await admitFlowing(services, request, reply)
      if (grant.renditions.length > 0) throw notFound('stream')
      const { container, video } = (await streamer.file(file)).probe
      return sendFile(request, reply.headers(HEADERS), file, contentTypeOf(container, video !== null))
    },
  })

  app.get<StreamRoute>('/stream/:grant/index.m3u8', async ({ params, arrival }, reply) => {
    const admission = await streamer.admit(params.grant, arrival.client.address)
    const { renditions } = await streamer.stream(admission)
    return reply.headers(HEADERS).type(PLAYLIST).send(multivariantPlaylist(renditions, admission.grant.audioIndex))
  })

  app.get<RenditionRoute>('/stream/:grant/:rendition/:name', async (request, reply) => {
    const { params } = request
    const signal = departureOf(reply)
    const admission = await admitFlowing(services, request, reply)
    const { renditions } = await streamer.stream(admission)
    const rendition = renditions.find(({ name }) => name === params.rendition)?.rendition
    if (rendition === undefined) throw notFound('rendition')
    reply.headers(HEADERS)
    if (params.name === 'index.m3u8') return sendPlaylist(reply, mediaPlaylist(rendition.plan.timeline))

    const index = /^(\d+)\.m4s$/.exec(params.name)?.[1]
    if (index === undefined && params.name !== 'init.mp4') throw notFound('segment')
    const bytes = await (index === undefined
      ? rendition.init(admission.grant, signal)
      : rendition.segment(Number(index), admission.grant, signal))
    return reply.type(isVideo(rendition.plan) ? 'video/mp4' : 'audio/mp4').send(bytes)
  })
}

async function sendPlaylist(reply: FastifyReply, playlist: string): Promise<FastifyReply> {
  reply.type(PLAYLIST).header('vary', 'accept-encoding')
  const accepted = reply.request.headers['accept-encoding'] ?? ''
  if (playlist.length <= LONGEST_PLAIN_PLAYLIST || !ACCEPTS_GZIP.test(accepted)) return reply.send(playlist)
  const compressed = await promisify(gzip)(playlist, { level: constants.Z_BEST_SPEED })
  return reply.header('content-encoding', 'gzip').send(compressed)
}

/** Aborts when the client stops waiting, as a player does on every seek. */
export function departureOf(reply: FastifyReply): AbortSignal {
  const departure = new AbortController()
  reply.raw.once('close', () => departure.abort(new VelourError('BAD_INPUT', 'The request was withdrawn.')))
  return departure.signal
}
