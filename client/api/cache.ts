import type { Exchange } from '@urql/core'
import { cacheExchange, type StorageAdapter } from '@urql/exchange-graphcache'

interface Entity {
  __typename: string
  id?: unknown
}

function keyOf(entity: Entity): string | null {
  return typeof entity.id === 'string' ? entity.id : null
}

export function createCache(storage: StorageAdapter): Exchange {
  // One rule for every type: without an id, such as Image or Progress, it is kept inside its parent.
  const keys = new Proxy({}, { get: () => keyOf })
  return cacheExchange({ keys, storage })
}
