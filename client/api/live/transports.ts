import type { ExecutionResult } from '@urql/core'
import { createClient as createEventsClient } from 'graphql-sse'
import { createClient as createSocketClient } from 'graphql-ws/client'
import { serverUrl } from '../../base-url.ts'

const PING_EVERY_MS = 15_000
const PONG_WITHIN_MS = 10_000

export interface LiveRequest {
  query: string
  variables?: Record<string, unknown>
}

export interface Listener {
  connected(): void
  result(result: ExecutionResult): void
  ended(): void
}

/** Makes one attempt at a subscription, and returns a function that stops it. */
export type Transport = (request: LiveRequest, listener: Listener) => () => void

export const socket: Transport = (request, listener) => {
  let pongTimer: number | undefined
  const client = createSocketClient({
    url: serverUrl('graphql').replace(/^http/, 'ws'),
    retryAttempts: 0,
    keepAlive: PING_EVERY_MS,
    on: {
      connected: () => listener.connected(),
      // A phone that changes network leaves a socket that looks open and hears nothing.
      ping: (received) => {
        if (!received) pongTimer = window.setTimeout(() => client.terminate(), PONG_WITHIN_MS)
      },
      pong: () => clearTimeout(pongTimer),
    },
  })
  const stop = client.subscribe(request, sinkFor(listener))
  return () => {
    clearTimeout(pongTimer)
    stop()
  }
}

export const events: Transport = (request, listener) => {
  const client = createEventsClient({ url: serverUrl('graphql'), retryAttempts: 0 })
  return client.subscribe(request, sinkFor(listener), { connected: () => listener.connected() })
}

function sinkFor(listener: Listener): { next(result: unknown): void; error(): void; complete(): void } {
  return {
    next: (result) => listener.result(result as ExecutionResult),
    error: () => listener.ended(),
    complete: () => listener.ended(),
  }
}
