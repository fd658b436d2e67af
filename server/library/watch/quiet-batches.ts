const QUIET_MS = 2000
const CHECK_EVERY_MS = 500

/** Collects changed paths, and hands each on once it has been left alone for a moment. A long copy is one change. */
export class QuietBatches {
  readonly #changedAt = new Map<string, number>()
  readonly #onQuiet: (paths: string[]) => void
  #timer: NodeJS.Timeout | undefined

  constructor(onQuiet: (paths: string[]) => void) {
    this.#onQuiet = onQuiet
  }

  add(path: string): void {
    this.#changedAt.set(path, performance.now())
    this.#timer ??= setInterval(() => this.#release(), CHECK_EVERY_MS)
  }

  stop(): void {
    clearInterval(this.#timer)
    this.#timer = undefined
  }

  #release(): void {
    const quietSince = performance.now() - QUIET_MS
    const quiet = [...this.#changedAt].filter(([, changedAt]) => changedAt <= quietSince).map(([path]) => path)
    for (const path of quiet) this.#changedAt.delete(path)
    if (this.#changedAt.size === 0) this.stop()
    if (quiet.length > 0) this.#onQuiet(quiet)
  }
}
