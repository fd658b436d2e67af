import type { IncomingHttpHeaders } from 'node:http'
import { fastifyCookie } from '@fastify/cookie'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { viewerOfToken } from '../accounts/sign-ins.ts'
import type { Viewer } from '../accounts/viewer.ts'
import type { Database } from '../db/database.ts'
import type { SignInCookie } from '../graphql/context.ts'

const COOKIE = 'velour'

export function bearerToken(authorization: unknown): string | undefined {
  return typeof authorization === 'string' ? /^Bearer +(\S+)$/i.exec(authorization.trim())?.[1] : undefined
}

/** A browser also sends the cookie for a page on another port of this host, which must not act as the user. */
function cookieToken(headers: IncomingHttpHeaders): string | undefined {
  return isFromOwnPage(headers) ? fastifyCookie.parse(headers.cookie ?? '')[COOKIE] : undefined
}

function isFromOwnPage({ origin, host, ...headers }: IncomingHttpHeaders): boolean {
  if (origin === undefined || headers['sec-fetch-site'] === 'same-origin') return true
  return URL.canParse(origin) && [host, headers['x-forwarded-host']].includes(new URL(origin).host)
}

export function viewerOf(db: Database, { headers }: FastifyRequest): Promise<Viewer | null> {
  return viewerOfToken(db, bearerToken(headers.authorization) ?? cookieToken(headers))
}

export function signInCookie(request: FastifyRequest, reply: FastifyReply): SignInCookie {
  const options = { path: '/', httpOnly: true, sameSite: 'lax', secure: request.protocol === 'https' } as const
  return {
    set: (token, expires) => void reply.setCookie(COOKIE, token, { ...options, expires }),
    clear: () => void reply.clearCookie(COOKIE, options),
  }
}
