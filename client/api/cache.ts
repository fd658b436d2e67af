import type { Exchange } from '@urql/core'
import { cacheExchange, type OptimisticMutationResolver, type StorageAdapter } from '@urql/exchange-graphcache'

interface Entity {
  __typename: string
  id?: unknown
}

function keyOf(entity: Entity): string | null {
  return typeof entity.id === 'string' ? entity.id : null
}

/** For a mutation whose input is a `workId` and the new values of that work's fields. */
const assumeWorkChanged: OptimisticMutationResolver = ({ input }) => {
  const { workId, ...fields } = input as { workId: string }
  return { __typename: 'Work', id: workId, ...fields }
}

export function createCache(storage: StorageAdapter): Exchange {
  // One rule for every type: without an id, such as Image or Progress, it is kept inside its parent.
  const keys = new Proxy({}, { get: () => keyOf })
  const optimistic = { markWatched: assumeWorkChanged, setReaction: assumeWorkChanged, setInMyList: assumeWorkChanged }
  return cacheExchange({ keys, optimistic, storage })
}
