// After an upgrade, the server no longer has the lazy chunks that an open tab asks for.
import { serverUrl } from '../base-url.ts'
import { pageHref } from '../links.ts'
import { isPlaying } from '../offline/playing.ts'

const LAST_TRY = 'velour-reloaded-at'
/** If a reload did not help, more of them could go on for ever. */
const TRY_AGAIN_AFTER_MS = 30_000

export function reloadWhenOutdated(): void {
  // The router goes first, because it knows where the user was heading.
  addEventListener('vite:preloadError', () => setTimeout(() => void recover(() => location.reload())))
}

/** For the router, when a page did not load. */
export function openAfresh(_error: unknown, page: { pathname: string; search?: object | string }): void {
  const href = new URL(pageHref(page.pathname), location.href)
  href.search = new URLSearchParams(page.search as Record<string, string>).toString()
  void recover(() => (href.pathname === location.pathname ? location.reload() : location.assign(href)))
}

async function recover(load: () => void): Promise<void> {
  if (isPlaying() || Date.now() - Number(sessionStorage.getItem(LAST_TRY)) < TRY_AGAIN_AFTER_MS) return
  sessionStorage.setItem(LAST_TRY, String(Date.now()))
  const response = await fetch(serverUrl('up'), { cache: 'no-store' }).catch(() => null)
  if (response?.ok && !isPlaying()) load()
  else sessionStorage.removeItem(LAST_TRY)
}
