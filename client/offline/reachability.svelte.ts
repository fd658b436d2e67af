import { serverUrl } from '../base-url.ts'

const CHECK_EVERY_MS = 3000

/** Whether the server answers. `navigator.onLine` cannot tell: the server may be off, or on another network. */
export class Reachability {
  online = $state(true)
  readonly #onReturn: () => void
  #timer: number | undefined

  constructor(onReturn: () => void) {
    this.#onReturn = onReturn
    addEventListener('online', () => this.check())
    addEventListener('offline', () => this.check())
  }

  report(online: boolean): void {
    const returned = online && !this.online
    this.online = online
    clearTimeout(this.#timer)
    if (!online) this.#timer = window.setTimeout(() => this.check(), CHECK_EVERY_MS)
    if (returned) this.#onReturn()
  }

  check(): void {
    fetch(serverUrl('up'), { cache: 'no-store' }).then(
      (response) => this.report(response.ok),
      () => this.report(false),
    )
  }
}
