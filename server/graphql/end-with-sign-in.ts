import { isAsyncIterable, type Plugin } from 'graphql-yoga'
import type { Context } from './context.ts'

/** A subscription is checked when it starts, so it has to be ended when its sign-in ends or its rights change. */
export function endWithSignIn(): Plugin<Context> {
  return {
    onSubscribe: ({ args }) => ({
      onSubscribeResult({ result }) {
        if (!isAsyncIterable(result)) return undefined
        const { events, viewer } = args.contextValue
        const iterator = result[Symbol.asyncIterator]()
        function onAccessChanged(signInId: string): void {
          if (signInId === viewer?.signInId) void iterator.return?.()
        }
        events.on('accessChanged', onAccessChanged)
        return { onEnd: () => void events.off('accessChanged', onAccessChanged) }
      },
    }),
  }
}
