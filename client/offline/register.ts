import { serverUrl } from '../base-url.ts'

/** Browsers offer service workers only over HTTPS and on localhost. Elsewhere the app works, but not offline. */
export function registerServiceWorker(): void {
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return
  navigator.serviceWorker.register(serverUrl('service-worker.js')).catch((error: unknown) => {
    console.warn('Velour will not work offline.', error)
  })
}
