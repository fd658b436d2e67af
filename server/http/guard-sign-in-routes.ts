// Throttles and audits the way of signing in that ends at a route and not in a mutation.
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { actorOf, recordDeed } from '../accounts/audit.ts'
import { viewerOfToken } from '../accounts/authenticate.ts'
import type { Guards } from '../graphql/context.ts'
import type { Services } from '../graphql/services.ts'
import { tokenSetBy } from './credentials.ts'

const CALLBACK = '/oidc/callback'

/** It has worked when the reply sets the sign-in cookie. Call this after the cookie plugin is registered. */
export function guardSignInRoutes(app: FastifyInstance, services: Services, { signIns }: Guards): void {
  const attempts = new WeakMap<FastifyRequest, () => void>()

  app.addHook('preHandler', (request, _reply, done) => {
    if (request.routeOptions.url === CALLBACK) {
      attempts.set(request, signIns.begin({ address: request.arrival.client.address, account: null }))
    }
    done()
  })

  app.addHook('onRoute', (route) => {
    if (route.url !== CALLBACK) return
    route.onSend = [
      ...[route.onSend ?? []].flat(),
      async (request, reply): Promise<void> => {
        const forgive = attempts.get(request)
        if (forgive === undefined) return
        const { client } = request.arrival
        const actor = await actorOf(services.db, await viewerOfToken(services.db, tokenSetBy(reply), client))
        if (actor !== null) forgive()
        const failure = actor === null ? 'WRONG_CREDENTIALS' : null
        await recordDeed(services, { action: 'signInWithOidc', actor, address: client.address, args: {}, failure })
      },
    ]
  })
}
