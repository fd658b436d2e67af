import type { FastifyError, FastifyReply } from 'fastify'
import type { Logger } from 'pino'
import { type ErrorCode, VelourError } from '../errors.ts'

const STATUSES: Record<ErrorCode, number> = {
  UNAUTHENTICATED: 401,
  WRONG_CREDENTIALS: 401,
  PASSWORD_REQUIRED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  BAD_INPUT: 400,
  CONFLICT: 409,
  UNREADABLE_MEDIA: 422,
  BAD_REPLY: 502,
  PROVIDER_UNAVAILABLE: 503,
  SOURCE_OFFLINE: 503,
  SERVER_BUSY: 503,
  CANNOT_START: 500,
}

/** Answers with `{ code, message }`, using the codes that GraphQL errors have. */
export function sendError(log: Logger, error: FastifyError, reply: FastifyReply): FastifyReply {
  const send = (status: number, code: string, message: string): FastifyReply =>
    reply.status(status).type('application/json').header('cache-control', 'no-store').send({ code, message })

  if (error instanceof VelourError) return send(STATUSES[error.code], error.code, error.message)
  if (error.statusCode !== undefined && error.statusCode < 500)
    return send(error.statusCode, 'BAD_INPUT', error.message)
  // The client has gone, and its request was aborted with it.
  if (!reply.raw.destroyed) log.error({ err: error }, 'A request failed')
  return send(500, 'INTERNAL_SERVER_ERROR', "Something went wrong on the server. The server's log says more.")
}
