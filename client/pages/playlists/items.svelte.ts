import type { Api } from '../../api/api.svelte.ts'
import { messageOf } from '../../api/errors.ts'
import {
  MovePlaylistItemDocument,
  type PlaylistItemFragment,
  PlaylistItemsDocument,
  RemovePlaylistItemDocument,
} from '../../api/generated/graphql.ts'

/** A playlist's items as they are on screen. A change shows at once, and is taken back if the server refuses it. */
export class Items {
  data: PlaylistItemFragment[] | undefined = $state.raw()
  hasMore = $state(false)
  /** Why the list could not be read. */
  error: string | undefined = $state()
  /** Why the last change was taken back. */
  refusal: string | undefined = $state()
  readonly #api: Api
  readonly #id: string
  #saved: PlaylistItemFragment[] | undefined
  #pageCount = 1
  #waiting = 0
  #last: Promise<void> = Promise.resolve()

  constructor(api: Api, id: string) {
    this.#api = api
    this.#id = id
    this.#saved = api.cached(PlaylistItemsDocument, { id, after: null })?.playlist?.items.nodes
    this.data = this.#saved
    this.refetch()
  }

  refetch(): void {
    this.#enqueue(async () => {})
  }

  showMore(): void {
    this.#pageCount++
    this.refetch()
  }

  /** Saves the place that an item has in `order`. */
  place(itemId: string, order: PlaylistItemFragment[]): void {
    const afterItemId = order[order.findIndex((item) => item.id === itemId) - 1]?.id ?? null
    this.data = order
    this.#enqueue(() => this.#api.mutate(MovePlaylistItemDocument, { input: { itemId, afterItemId } }))
  }

  remove(id: string): void {
    this.data = this.data?.filter((item) => item.id !== id)
    this.#enqueue(() => this.#api.mutate(RemovePlaylistItemDocument, { id }))
  }

  /** Changes go one at a time, because each names a neighbour. The list is read again after the last. */
  #enqueue(change: () => Promise<unknown>): void {
    this.refusal = undefined
    this.#waiting++
    this.#last = this.#last.then(async () => {
      await change().catch((error: unknown) => (this.refusal = messageOf(error)))
      if (this.#waiting === 1) await this.#read().catch((error: unknown) => (this.error = messageOf(error)))
      if (--this.#waiting === 0) this.data = this.#saved
    })
  }

  async #read(): Promise<void> {
    const items: PlaylistItemFragment[] = []
    let after: string | null = null
    for (let page = 0; page < this.#pageCount; page++) {
      const variables: { id: string; after: string | null } = { id: this.#id, after }
      const { playlist } = await this.#api.fetch(PlaylistItemsDocument, variables)
      items.push(...(playlist?.items.nodes ?? []))
      after = playlist?.items.pageInfo.hasNextPage ? playlist.items.pageInfo.endCursor : null
      if (after === null) break
    }
    this.#saved = items
    this.hasMore = after !== null
    this.error = undefined
  }
}
