import { on } from 'svelte/events'

/** How long a page may take to grow tall enough for its old position. */
const PATIENCE_MS = 1500

/** Restores the scroll position on Back and Forward. The browser tries too early, before the page is drawn. */
export class ScrollMemory {
  readonly #positions = new Map<string, number>()
  #target = 0

  /** Whether the page now opening is on its way back to an earlier position. */
  get restoring(): boolean {
    return this.#target > 0
  }

  /** Listens until the returned function is called. */
  watch(): () => void {
    history.scrollRestoration = 'manual'
    const stops = [
      on(window, 'scroll', () => this.#remember(), { passive: true }),
      on(window, 'popstate', () => (this.#target = this.#positions.get(location.href) ?? 0), { capture: true }),
    ]
    return () => stops.forEach((stop) => stop())
  }

  /** Call after each navigation. */
  restore(): void {
    if (!this.restoring) return this.#remember()
    const href = location.href
    const deadline = performance.now() + PATIENCE_MS
    const attempt = (): void => {
      if (location.href === href) scrollTo(0, this.#target)
      const arrived = Math.abs(scrollY - this.#target) < 2
      if (arrived || location.href !== href || performance.now() > deadline) this.#target = 0
      else requestAnimationFrame(attempt)
    }
    requestAnimationFrame(attempt)
  }

  #remember(): void {
    if (!this.restoring) this.#positions.set(location.href, scrollY)
  }
}
