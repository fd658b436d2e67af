import { GraphQLError } from 'graphql'
import type { Logger } from 'pino'
import { VelourError } from '../errors.ts'

/** Gives every error a stable code, and hides what was not written for users. */
export function presentError(error: unknown, log: Logger): GraphQLError {
  const located = error instanceof GraphQLError ? error : undefined
  const cause = rootCause(error)
  const place = { nodes: located?.nodes, path: located?.path }

  if (cause instanceof VelourError)
    return new GraphQLError(cause.message, { ...place, extensions: { ...located?.extensions, code: cause.code } })
  // What graphql itself objects to before a resolver runs, such as a variable of the wrong type.
  if (located && cause instanceof GraphQLError && located.path === undefined) {
    located.extensions.code ??= 'BAD_INPUT'
    return located
  }
  log.error({ err: cause }, 'A GraphQL request failed')
  const message = "Something went wrong on the server. The server's log says more."
  return new GraphQLError(message, { ...place, extensions: { code: 'INTERNAL_SERVER_ERROR', unexpected: true } })
}

function rootCause(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError ? rootCause(error.originalError) : error
}
