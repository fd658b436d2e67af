import type { CombinedError } from '@urql/core'

/** A failed request. Its message is fit to show. */
export class ApiError extends Error {
  /** The server's `extensions.code`, or UNREACHABLE. */
  readonly code: string

  constructor(cause: CombinedError) {
    const [first] = cause.graphQLErrors
    super(first?.message ?? 'The server cannot be reached. Check your connection.', { cause })
    this.name = 'ApiError'
    this.code = first ? String(first.extensions.code) : 'UNREACHABLE'
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
