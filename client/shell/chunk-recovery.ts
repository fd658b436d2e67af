import { on } from 'svelte/events'
import { serverUrl } from '../base-url.ts'
import { isPlaying } from '../offline/playing.ts'

const LAST_TRY = 'velour-reloaded-at'
/** If a reload did not help, more of them could go on for ever. */
const TRY_AGAIN_AFTER_MS = 30_000

/** After an upgrade, the server no longer has the lazy chunks that an open tab asks for. */
export class ChunkRecovery {
  #destination: URL | null = null

  watch(): () => void {
    return on(window, 'vite:preloadError', () => void this.#recover())
  }

  /** The router reports no failed import, and changes the address only once a page has loaded. */
  headFor(page: { pathname: string; search?: object | string }): void {
    this.#destination = new URL(page.pathname, location.href)
    this.#destination.search = new URLSearchParams(page.search as Record<string, string>).toString()
  }

  async #recover(): Promise<void> {
    if (isPlaying() || Date.now() - Number(sessionStorage.getItem(LAST_TRY)) < TRY_AGAIN_AFTER_MS) return
    sessionStorage.setItem(LAST_TRY, String(Date.now()))
    const response = await fetch(serverUrl('up'), { cache: 'no-store' }).catch(() => null)
    if (!response?.ok || isPlaying()) sessionStorage.removeItem(LAST_TRY)
    else if (this.#destination && this.#destination.pathname !== location.pathname) location.assign(this.#destination)
    else location.reload()
  }
}
