import type { Api } from '../../api/api.svelte.ts'
import { messageOf } from '../../api/errors.ts'
import {
  LibraryPageDocument,
  type LibraryPageQuery,
  type LibraryPageQueryVariables,
} from '../../api/generated/graphql.ts'
import type { Listing } from './view.ts'

const FIRST_PAGE_SIZE = 84
const PAGE_SIZE = 200

type Page = LibraryPageQuery['works']
export type ListedWork = Page['nodes'][number]

/** A long list, a page at a time. Pages are cached apart: merged, each new one would re-read all before it. */
export class WorkList {
  error: string | undefined = $state()
  busy = $state(false)
  #pages: Page[] = $state.raw([])
  readonly #api: Api
  readonly #listing: Listing

  readonly works: ListedWork[] = $derived(this.#pages.flatMap((page) => page.nodes))
  /** Undefined until the first page is here. */
  readonly total: number | undefined = $derived(this.#pages[0]?.totalCount)
  readonly hasMore: boolean = $derived(this.#pages.at(-1)?.pageInfo.hasNextPage ?? false)

  /** Starts with the pages seen before, so that Back and offline have them at once. */
  constructor(api: Api, listing: Listing) {
    this.#api = api
    this.#listing = listing
    const pages: Page[] = []
    let page = this.#cached(null)
    while (page) {
      pages.push(page)
      page = page.pageInfo.hasNextPage ? this.#cached(page.pageInfo.endCursor) : undefined
    }
    this.#pages = pages
  }

  /** Starts again from the first page. */
  async refresh(): Promise<void> {
    await this.#load(null, [])
  }

  async loadMore(): Promise<void> {
    const last = this.#pages.at(-1)
    if (last?.pageInfo.hasNextPage) await this.#load(last.pageInfo.endCursor, this.#pages)
  }

  async #load(after: string | null, before: Page[]): Promise<void> {
    if (this.busy) return
    this.busy = true
    try {
      const { works } = await this.#api.fetch(LibraryPageDocument, this.#variables(after))
      this.#pages = [...before, works]
      this.error = undefined
    } catch (error) {
      this.error = messageOf(error)
    } finally {
      this.busy = false
    }
  }

  #cached(after: string | null): Page | undefined {
    return this.#api.cached(LibraryPageDocument, this.#variables(after))?.works
  }

  #variables(after: string | null): LibraryPageQueryVariables {
    const isFirst = after === null
    return { ...this.#listing, after, first: isFirst ? FIRST_PAGE_SIZE : PAGE_SIZE, counted: isFirst }
  }
}
