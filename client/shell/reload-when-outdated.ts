import { serverUrl } from '../base-url.ts'

/** A page this young was not left behind by an upgrade, and reloading it could go on for ever. */
const YOUNG_MS = 10_000

/** After an upgrade, the server no longer has the lazy pages that an open tab asks for. */
export function reloadWhenOutdated(): void {
  addEventListener('vite:preloadError', () => {
    if (performance.now() < YOUNG_MS) return
    fetch(serverUrl('up'), { cache: 'no-store' }).then(
      (response) => response.ok && location.reload(),
      () => console.warn('This page cannot be opened while the server is away.'),
    )
  })
}
