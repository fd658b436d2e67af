import { getContext } from 'svelte'
import { registerServiceWorker } from '../register.ts'
import { type Advice, adviceFor, type WorkerProblem } from './advice.ts'
import { Updates } from './updates.svelte.ts'

interface InstallOffer extends Event {
  prompt(): Promise<unknown>
}

export const INSTALLATION = Symbol('installation')

/** Made before the app mounts, because the browser offers to install only once, and early. */
export class Installation {
  readonly updates = new Updates()
  /** Undefined until the service worker has been tried. */
  #problem = $state<WorkerProblem | null>()
  #offer = $state.raw<InstallOffer | null>(null)
  #installed = $state(matchMedia('(display-mode: standalone)').matches)

  constructor() {
    addEventListener('beforeinstallprompt', (event) => {
      event.preventDefault()
      this.#offer = event as InstallOffer
    })
    addEventListener('appinstalled', () => (this.#installed = true))
    void registerServiceWorker().then((result) => {
      this.#problem = typeof result === 'string' ? result : null
      if (typeof result !== 'string') this.updates.follow(result)
    })
  }

  get advice(): Advice | null {
    if (this.#problem === undefined) return null
    return adviceFor({
      problem: this.#problem,
      standalone: this.#installed,
      canPrompt: this.#offer !== null,
      userAgent: navigator.userAgent,
      touchPoints: navigator.maxTouchPoints,
    })
  }

  /** An offer can be used once. */
  install(): void {
    void this.#offer?.prompt()
    this.#offer = null
  }
}

export function getInstallation(): Installation {
  return getContext(INSTALLATION)
}
