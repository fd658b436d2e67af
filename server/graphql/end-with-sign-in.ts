import { isAsyncIterable, type Plugin } from 'graphql-yoga'
import { viewerOfSignIn } from '../accounts/authenticate.ts'
import { watchAccess } from '../accounts/watch-access.ts'
import type { Context } from './context.ts'

/** A subscription is checked when it starts, so it has to be ended when its sign-in ends or its rights change. */
export function endWithSignIn(): Plugin<Context> {
  return {
    onSubscribe: ({ args }) => ({
      onSubscribeResult({ result }) {
        const { db, events, viewer, client } = args.contextValue
        if (!isAsyncIterable(result) || viewer === null) return undefined
        const iterator = result[Symbol.asyncIterator]()
        const end = (): void => void iterator.return?.()
        const stopWatching = watchAccess(events, viewer, end)
        // It may have been revoked while the subscription was starting.
        viewerOfSignIn(db, viewer.signInId, client.address).then((current) => current ?? end(), end)
        return { onEnd: stopWatching }
      },
    }),
  }
}
