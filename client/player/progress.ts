import type { Api } from '../api/api.svelte.ts'
import { SaveProgressDocument } from '../api/generated/graphql.ts'

const SAVE_EVERY_MS = 10_000

/** Follows how far the viewer is in one work, and tells the server. */
export class ProgressKeeper {
  /** Seconds on the work's timeline. Unknown until something has played. */
  position: number | undefined
  readonly #api: Api
  readonly #workId: string
  #saved: number | undefined

  constructor(api: Api, workId: string) {
    this.#api = api
    this.#workId = workId
  }

  /** Follows a file that starts at `offset`, and saves once more when `signal` aborts. */
  follow(video: HTMLVideoElement, offset: number, signal: AbortSignal): void {
    let hasPlayed = false
    const note = (): void => {
      // An element that is still loading, or has been emptied, says 0.
      if (hasPlayed && video.readyState > video.HAVE_NOTHING) this.position = offset + video.currentTime
    }
    const save = (): void => {
      note()
      this.#save()
    }

    video.addEventListener('playing', () => (hasPlayed = true), { signal })
    video.addEventListener('timeupdate', note, { signal })
    video.addEventListener('pause', save, { signal })
    video.addEventListener('ended', save, { signal })
    document.addEventListener('visibilitychange', save, { signal })
    window.addEventListener('pagehide', save, { signal })
    const timer = setInterval(save, SAVE_EVERY_MS)
    signal.addEventListener('abort', () => {
      clearInterval(timer)
      save()
    })
  }

  #save(): void {
    const { position } = this
    // A player left paused must not undo what was watched since on another device.
    if (position === undefined || position === this.#saved) return
    this.#saved = position
    const input = { workId: this.#workId, position }
    this.#api.mutate(SaveProgressDocument, { input }, { keepalive: true }).catch(() => {
      // The next occasion tries again.
      if (this.#saved === position) this.#saved = undefined
    })
  }
}
