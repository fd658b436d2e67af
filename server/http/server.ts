import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fastifyCookie } from '@fastify/cookie'
import { fastifyWebsocket } from '@fastify/websocket'
import { fastify, type FastifyError, type FastifyInstance } from 'fastify'
import { SignInThrottle } from '../accounts/throttle.ts'
import { RequestLimit } from '../accounts/throttle-requests.ts'
import type { NetworkConfig } from '../config/network.ts'
import { VelourError } from '../errors.ts'
import type { Services } from '../graphql/services.ts'
import { Metrics } from '../monitoring/metrics.ts'
import { SubtitleReader } from '../playback/subtitles/reader.ts'
import { withinRanges } from './address-ranges.ts'
import { downloadRoutes } from './downloads.ts'
import { refuseAddress, sendError } from './errors.ts'
import { federationRoutes } from './federation/routes.ts'
import { graphqlRoutes } from './graphql.ts'
import { guardSignInRoutes } from './guard-sign-in-routes.ts'
import { imageRoutes } from './images.ts'
import { listenProblem } from './listen-problem.ts'
import { liveRoutes } from './live.ts'
import { previewRoutes } from './previews.ts'
import { matchPosterRoutes } from './match-posters.ts'
import { metricsRoutes, monitorRequests, requestIdOf } from './monitoring.ts'
import { oidcRoutes } from './oidc.ts'
import { photoRoutes } from './photos.ts'
import { playlistRoutes } from './playlists.ts'
import { noteArrivals } from './proxy.ts'
import { withoutBasePath } from './proxy-headers.ts'
import { enforceRouteRules } from './route-rules.ts'
import { sendSecurityHeaders } from './security-headers.ts'
import { countStreamedBytes } from './streamed-bytes.ts'
import { streamRoutes } from './streams.ts'
import { subtitleRoutes } from './subtitles.ts'
import type { Certificates } from './tls/certificates.ts'
import { httpsRoutes } from './tls/routes.ts'
import { SharedPortServer } from './tls/shared-port.ts'
import { waveformRoutes } from './waveforms.ts'
import { uploadRoutes } from './uploads.ts'
import { webAppRoutes } from './web-app.ts'

const LARGEST_REQUEST_BYTES = 1024 * 1024
// Stream URLs carry their grant in the path.
const LONGEST_PATH_SEGMENT = 2000

export async function createHttpServer(
  services: Services,
  { trustedProxies, basePath }: NetworkConfig,
  certificates: Certificates | null,
): Promise<FastifyInstance> {
  const isTrusted = withinRanges(trustedProxies)
  const app = fastify({
    bodyLimit: LARGEST_REQUEST_BYTES,
    forceCloseConnections: true,
    frameworkErrors: refuseAddress,
    genReqId: (request) => requestIdOf(request, isTrusted),
    // For plugins, which read `request.ip`.
    trustProxy: isTrusted,
    rewriteUrl: ({ url = '/' }) => withoutBasePath(url, basePath),
    serverFactory: certificates ? (handler): Server => new SharedPortServer(certificates.server, handler) : undefined,
    // No route has a JSON schema, and Fastify's compilers for them would load a hundred modules.
    schemaController: { compilersFactory: { buildValidator: noSchemas, buildSerializer: noSchemas } },
    routerOptions: { maxParamLength: LONGEST_PATH_SEGMENT },
  })
  app.setErrorHandler((error: FastifyError, _request, reply) => sendError(services.log, error, reply))
  const metrics = new Metrics(services)
  monitorRequests(app, metrics, services.log)
  await app.register(fastifyCookie)
  await app.register(fastifyWebsocket, {
    options: { maxPayload: LARGEST_REQUEST_BYTES },
    preClose(done): void {
      // A polite close would wait for phones that have gone to sleep.
      for (const socket of app.websocketServer.clients) socket.terminate()
      app.websocketServer.close(() => done())
    },
  })
  noteArrivals(app, { isTrusted, basePath }, services.log)
  const signIns = new SignInThrottle(undefined, services.cluster?.bus.channel('sign-ins'))
  const guards = { signIns, requests: new RequestLimit() }
  sendSecurityHeaders(app, { localAuthority: Boolean(certificates?.authority) })
  enforceRouteRules(app, services, guards)
  guardSignInRoutes(app, services, guards)
  if (certificates) httpsRoutes(app, certificates)

  app.get('/up', (_request, reply) => reply.header('cache-control', 'no-store').send('OK'))
  await app.register((scope, _options, done) => {
    graphqlRoutes(scope, services, guards, metrics)
    done()
  })
  metricsRoutes(app, metrics)
  oidcRoutes(app, services)
  imageRoutes(app, services)
  photoRoutes(app, services)
  previewRoutes(app, services)
  matchPosterRoutes(app, services)
  playlistRoutes(app, services)
  countStreamedBytes(app, services)
  streamRoutes(app, services)
  liveRoutes(app, services)
  waveformRoutes(app, services)
  const subtitles = new SubtitleReader(services)
  subtitleRoutes(app, services, subtitles)
  downloadRoutes(app, services, subtitles)
  await app.register((scope, _options, done) => {
    uploadRoutes(scope, services)
    done()
  })
  await app.register((scope, _options, done) => {
    federationRoutes(scope, services, guards, subtitles)
    done()
  })
  await webAppRoutes(app, services)
  return app
}

/** Returns the port, which the system chooses when asked for 0. */
export async function listen(app: FastifyInstance, { host, port }: { host: string; port: number }): Promise<number> {
  try {
    await app.listen({ host, port })
  } catch (error) {
    throw new VelourError('CANNOT_START', listenProblem(error, host, port))
  }
  return (app.server.address() as AddressInfo).port
}

function noSchemas(): never {
  throw new Error('Routes check their input with zod.')
}
