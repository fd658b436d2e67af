import type { RouterApi, Routes } from 'sv-router'
import { createContext } from 'svelte'
import { BASE_PATH } from './base-url.ts'
import type { ScrollMemory } from './shell/scroll-memory.ts'

/** What pages know of the router. They get it from context, because the route table imports them. */
export class Navigation {
  readonly scroll: ScrollMemory
  readonly #router: RouterApi<Routes>

  constructor(router: RouterApi<Routes>, scroll: ScrollMemory) {
    this.#router = router
    this.scroll = scroll
  }

  /** Without the base path. Reactive, like `param` and `search`. */
  get path(): string {
    return this.#router.route.pathname.slice(BASE_PATH.length) || '/'
  }

  /** A named part of the route, such as `id` in '/watch/:id'. */
  param(name: string): string {
    const params: Record<string, string | undefined> = this.#router.route.params
    return params[name] ?? ''
  }

  get search(): URLSearchParams {
    // The router's copy turns "007" into 7, so it serves only to signal a change.
    void this.#router.route.search
    return new URLSearchParams(location.search)
  }

  /** Opens an `href` made by links.ts. */
  go(href: string, options: { replace?: boolean; keepScroll?: boolean } = {}): void {
    const url = new URL(href, location.href)
    const router = this.#router as { navigate(path: string, options: object): Promise<unknown> }
    void router.navigate(url.pathname, {
      search: url.search,
      replace: options.replace,
      scrollToTop: options.keepScroll ? false : undefined,
    })
  }

  /** Goes back, or to `fallbackHref` when the app was opened on this page. */
  back(fallbackHref: string): void {
    const entry = history.state as { _routerIndex?: number } | null
    if (entry?._routerIndex) history.back()
    else this.go(fallbackHref, { replace: true })
  }
}

export const [getNavigation, setNavigation] = createContext<Navigation>()
