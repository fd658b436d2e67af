import type { SerializedEntries, StorageAdapter } from '@urql/exchange-graphcache'
import { makeDefaultStorage } from '@urql/exchange-graphcache/default-storage'
import { storageName } from './cache-names.ts'

const KEEP_DAYS = 90
/** Each write stores the whole day's data, and a running job changes ten times a second. */
const WRITE_EVERY_MS = 500
/** IndexedDB can hang, and the app must start without it. */
const READ_WITHIN_MS = 2000

/** What the device keeps of one user's library: the GraphQL cache and the posters. */
export class DeviceStore {
  readonly adapter: StorageAdapter
  readonly hydrated: Promise<void>
  readonly #storage = makeDefaultStorage({ idbName: storageName('data', document.baseURI), maxAge: KEEP_DAYS })
  #unwritten: SerializedEntries = {}
  #timer: number | undefined
  #closed = false

  constructor() {
    this.adapter = {
      readData: () => this.#storage.readData(),
      writeData: (entries) => Promise.resolve(this.#queue(entries)),
    }
    this.hydrated = new Promise((resolve) => {
      this.adapter.onCacheHydrated = resolve
      setTimeout(resolve, READ_WITHIN_MS)
    })
    document.addEventListener('visibilitychange', () => this.#write())
  }

  /** Nothing is stored after this. */
  async clear(): Promise<void> {
    this.#closed = true
    // Cache Storage does not exist over plain HTTP.
    const posters = 'caches' in window ? caches.delete(storageName('posters', document.baseURI)) : undefined
    await Promise.allSettled([this.#storage.clear(), posters])
  }

  #queue(entries: SerializedEntries): void {
    Object.assign(this.#unwritten, entries)
    if (this.#timer === undefined) this.#timer = window.setTimeout(() => this.#write(), WRITE_EVERY_MS)
  }

  #write(): void {
    const entries = this.#unwritten
    this.#unwritten = {}
    this.#timer = undefined
    if (!this.#closed && Object.keys(entries).length > 0) void this.#storage.writeData(entries)
  }
}
