import type { ExecutionResult } from '@urql/core'
import type { LiveRequest, Transport } from './transports.ts'

const CONNECT_WITHIN_MS = 5000
const FIRST_PAUSE_MS = 250
const LONGEST_PAUSE_MS = 10_000
/** A connection that lasted this long was a good one, so the pauses start short again. */
const STEADY_AFTER_MS = 10_000

interface Handlers {
  onResult: (result: ExecutionResult) => void
  /** Events may have been missed before this. */
  onConnected: () => void
  onLost: () => void
}

/**
 * Subscribes until the returned function is called. Some proxies drop WebSockets, so when one transport fails to
 * connect the other is tried.
 */
export function keepSubscribed(request: LiveRequest, handlers: Handlers): () => void {
  let stopped = false
  let pause = FIRST_PAUSE_MS
  let timer: number | undefined
  let stopAttempt = (): void => {}

  function attempt(transport: Transport, other: Transport): void {
    if (stopped) return
    const startedAt = Date.now()
    let connected = false
    let over = false

    function ended(): void {
      if (over || stopped) return
      over = true
      clearTimeout(timer)
      stopAttempt()
      if (connected) handlers.onLost()
      if (Date.now() - startedAt > STEADY_AFTER_MS) pause = FIRST_PAUSE_MS
      timer = window.setTimeout(() => (connected ? attempt(transport, other) : attempt(other, transport)), pause)
      pause = Math.min(pause * 2, LONGEST_PAUSE_MS)
    }

    timer = window.setTimeout(ended, CONNECT_WITHIN_MS)
    stopAttempt = transport(request, {
      connected() {
        if (over) return
        connected = true
        clearTimeout(timer)
        handlers.onConnected()
      },
      result: handlers.onResult,
      ended,
    })
  }

  // The first screen does not wait for the transports.
  import('./transports.ts').then(({ socket, events }) => attempt(socket, events), handlers.onLost)

  return () => {
    stopped = true
    clearTimeout(timer)
    stopAttempt()
  }
}
