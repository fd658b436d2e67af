// Carries GraphQL over HTTP, server-sent events and WebSockets.
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { DocumentNode, ExecutionArgs, GraphQLError } from 'graphql'
import { makeHandler } from 'graphql-ws/use/@fastify/websocket'
import { createYoga, type YogaServerInstance } from 'graphql-yoga'
import { viewerOfToken } from '../accounts/authenticate.ts'
import type { Context, SignInCookie } from '../graphql/context.ts'
import { endWithSignIn } from '../graphql/end-with-sign-in.ts'
import { presentError } from '../graphql/errors.ts'
import { limitDocuments } from '../graphql/limits.ts'
import { schema } from '../graphql/schema.ts'
import type { Services } from '../graphql/services.ts'
import { bearerToken, signInCookie, viewerOf } from './credentials.ts'
import { graphiqlPage } from './graphiql.ts'
import { dropWhenStalled } from './stalled-events.ts'

type Yoga = YogaServerInstance<Context, object>
type Enveloped = ReturnType<Yoga['getEnveloped']>

const NO_COOKIE: SignInCookie = { set(): void {}, clear(): void {} }

export function graphqlRoutes(app: FastifyInstance, services: Services): void {
  const yoga = createYoga<Context>({
    schema,
    // Fastify does the routing, and Yoga sees the URL with its base path still on.
    graphqlEndpoint: '*',
    plugins: [limitDocuments(), endWithSignIn()],
    maskedErrors: { maskError: (error) => presentError(error, services.log) },
    renderGraphiQL: graphiqlPage,
    graphiql: { title: 'Velour API', subscriptionsProtocol: 'WS', credentials: 'same-origin' },
    cors: { origin: '*', credentials: false },
    landingPage: false,
    multipart: false,
    logging: false,
  })

  async function handler(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const viewer = await viewerOf(services.db, request)
    const context = { ...services, ...request.arrival, viewer, cookie: signInCookie(request, reply) }
    const response = await yoga.handleNodeRequestAndResponse(request, reply, context)
    response.headers.forEach((value, name) => void reply.header(name, value))
    // The second header stops nginx from holding events back.
    reply.status(response.status).headers({ 'cache-control': 'no-store', 'x-accel-buffering': 'no' })
    dropWhenStalled(reply)
    return reply.send(response.body)
  }

  // Yoga parses bodies itself, so that a malformed one gets a GraphQL error.
  app.removeAllContentTypeParsers()
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body))
  app.route({ url: '/graphql', method: 'GET', handler, wsHandler: socketHandler(yoga, services) })
  app.route({ url: '/graphql', method: ['POST', 'OPTIONS'], handler })
}

/** Runs socket operations through Yoga's plugins too. The token is checked again for each one. */
function socketHandler(yoga: Yoga, services: Services): ReturnType<typeof makeHandler> {
  const envelopeOf = (args: ExecutionArgs): Enveloped => args.rootValue as Enveloped
  return makeHandler({
    execute: (args) => envelopeOf(args).execute(args) as never,
    subscribe: (args) => envelopeOf(args).subscribe(args) as never,
    async onSubscribe({ connectionParams, extra }, _id, params) {
      const token = bearerToken(connectionParams?.authorization ?? connectionParams?.Authorization)
      const viewer = await (token
        ? viewerOfToken(services.db, token, extra.request.arrival.client)
        : viewerOf(services.db, extra.request))
      const enveloped = yoga.getEnveloped({ ...services, ...extra.request.arrival, viewer, cookie: NO_COOKIE, params })
      try {
        const document = enveloped.parse(params.query) as DocumentNode
        const errors = enveloped.validate(schema, document) as GraphQLError[]
        if (errors.length > 0) return errors
        const { operationName, variables: variableValues } = params
        const contextValue = await enveloped.contextFactory()
        return { schema, document, operationName, variableValues, contextValue, rootValue: enveloped }
      } catch (error) {
        return [presentError(error, services.log)]
      }
    },
  })
}
