const STORE = 'entries'
const KEY = 'value'

function settled<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error ?? new Error('IndexedDB failed.'))
  })
}

async function open(name: string): Promise<IDBDatabase> {
  const request = indexedDB.open(name, 1)
  request.onupgradeneeded = () => request.result.createObjectStore(STORE)
  return settled(request)
}

/** One value in IndexedDB. It never fails: where storage is blocked or full, nothing is kept. */
export class StoredValue<Value> {
  readonly #database: Promise<IDBDatabase | undefined>

  constructor(name: string) {
    this.#database = open(name).catch(() => undefined)
  }

  async read(): Promise<Value | undefined> {
    return (await this.#ask((store) => store.get(KEY))) as Value | undefined
  }

  async write(value: Value): Promise<void> {
    await this.#ask((store) => store.put(value, KEY))
  }

  async clear(): Promise<void> {
    await this.#ask((store) => store.clear())
  }

  async #ask<Result>(action: (store: IDBObjectStore) => IDBRequest<Result>): Promise<Result | undefined> {
    try {
      const transaction = (await this.#database)?.transaction(STORE, 'readwrite')
      if (transaction === undefined) return undefined
      const request = action(transaction.objectStore(STORE))
      await new Promise((resolve) => (transaction.oncomplete = transaction.onabort = resolve))
      return request.result
    } catch {
      return undefined
    }
  }
}
