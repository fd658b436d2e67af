import { serverUrl } from '../base-url.ts'
import type { WorkerProblem } from './install/advice.ts'

/** Browsers offer service workers only over HTTPS and on localhost. Elsewhere the app works, but not offline. */
export async function registerServiceWorker(): Promise<ServiceWorkerRegistration | WorkerProblem> {
  if (!isSecureContext) return 'insecure'
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return 'unavailable'
  try {
    return (await navigator.serviceWorker.register(serverUrl('service-worker.js'))) ?? 'unavailable'
  } catch (error) {
    console.warn('Velour will not work offline.', error)
    return /certificate/i.test(String(error)) ? 'untrusted' : 'unavailable'
  }
}
