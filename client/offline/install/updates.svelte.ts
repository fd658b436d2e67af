import { TAKE_OVER } from '../messages.ts'
import { isPlaying } from '../playing.ts'

const CHECK_EVERY_MS = 60 * 60 * 1000

/** A new version waits until the user asks for it, and only the tab that asked reloads. */
export class Updates {
  waiting = $state(false)
  putOff = $state(false)
  applying = $state(false)
  #registration: ServiceWorkerRegistration | undefined

  follow(registration: ServiceWorkerRegistration): void {
    this.#registration = registration
    const look = (): void => {
      // The very first worker passes through waiting too, with none active before it.
      if (registration.waiting && registration.active) this.waiting = true
    }
    const followInstall = (): void => registration.installing?.addEventListener('statechange', look)
    registration.addEventListener('updatefound', followInstall)
    followInstall()
    look()

    // An installed app can stay open for weeks, and a browser looks for updates only when a page loads.
    const check = (): void => {
      if (document.visibilityState === 'visible' && !isPlaying()) registration.update().catch(() => undefined)
    }
    document.addEventListener('visibilitychange', check)
    setInterval(check, CHECK_EVERY_MS)
  }

  async apply(): Promise<void> {
    if (isPlaying()) return
    this.applying = true
    // There is none when another tab has let it take over.
    const worker = this.#registration?.waiting
    if (worker) await takeOver(worker)
    this.applying = false
    if (!isPlaying()) location.reload()
  }
}

function takeOver(worker: ServiceWorker): Promise<void> {
  return new Promise((resolve) => {
    worker.addEventListener('statechange', () => {
      if (worker.state === 'activated' || worker.state === 'redundant') resolve()
    })
    worker.postMessage(TAKE_OVER)
  })
}
