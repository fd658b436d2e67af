import { type AnyVariables, type OperationResultState, queryStore } from '@urql/svelte'
import { untrack } from 'svelte'
import { getApi } from './api.svelte.ts'
import type { Document } from './document.ts'
import { ApiError } from './errors.ts'

/**
 * A query that lives as long as the component that makes it. It shows what is cached at once, asks the server too, and
 * keeps its data when the server is away. A `live` one asks again whenever the library or progress may have changed.
 */
export class Query<Data, Variables extends AnyVariables> {
  data: Data | undefined = $state.raw()
  /** A message fit to show. */
  error: string | undefined = $state()
  #ask = (): void => {}
  #busy = false
  #askAgain = false

  constructor(document: Document<Data, Variables>, variables: () => NoInfer<Variables>, { live = false } = {}) {
    const api = getApi()
    // Compared as text, so that equal variables do not start the query again.
    const variablesText = $derived(JSON.stringify(variables()))

    $effect.pre(() => {
      const store = queryStore<Data>({
        client: api.client,
        query: document.toString(),
        variables: JSON.parse(variablesText) as AnyVariables,
      })
      return untrack(() => {
        this.data = undefined
        this.error = undefined
        this.#ask = () => store.reexecute({ requestPolicy: 'network-only' })
        const stop = store.subscribe((result) => this.#receive(result))
        if (!this.#busy) this.#ask()
        return stop
      })
    })

    let revision = untrack(() => api.revision)
    $effect(() => {
      if (api.revision === revision) return
      revision = api.revision
      untrack(() => {
        if (live || this.error) this.refetch()
      })
    })
  }

  /** An answer already on its way may predate the change, so another request follows it. */
  refetch(): void {
    if (this.#busy) this.#askAgain = true
    else this.#ask()
  }

  #receive(result: OperationResultState<Data>): void {
    if (result.data) this.data = result.data
    this.#busy = result.fetching || result.stale
    if (this.#busy) return
    this.error = result.error && new ApiError(result.error).message
    if (this.#askAgain) {
      this.#askAgain = false
      queueMicrotask(() => this.refetch())
    }
  }
}
