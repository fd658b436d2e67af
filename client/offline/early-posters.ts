import { serverUrl } from '../base-url.ts'

/** On a first visit, pictures load before the service worker is in control. Asking again lets it keep them. */
export function keepEarlyPosters(): void {
  if (!('serviceWorker' in navigator) || navigator.serviceWorker.controller) return

  function askAgain(): void {
    const loaded = performance.getEntriesByType('resource').map((entry) => entry.name)
    const loading = [...document.images].map((image) => image.currentSrc)
    const posters = [...loaded, ...loading].filter((url) => url.startsWith(serverUrl('images/')))
    for (const url of new Set(posters))
      fetch(url)
        .then((response) => response.blob())
        .catch(() => {})
  }
  navigator.serviceWorker.addEventListener('controllerchange', askAgain, { once: true })
}
