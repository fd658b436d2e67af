/** Wakes those who wait, and keeps nothing for those who do not: a slow reader just misses beats. */
export class Beat {
  readonly #waiting = new Set<() => void>()
  #closed = false

  strike(): void {
    for (const wake of this.#waiting) wake()
    this.#waiting.clear()
  }

  close(): void {
    this.#closed = true
    this.strike()
  }

  /** Yields `value` at once, and then at each beat. Not a generator, since that cannot be ended while it waits. */
  repeat<Value>(value: Value): AsyncIterableIterator<Value> {
    let begun = false
    let ended = false
    let wake = (): void => {}

    const iterator: AsyncIterableIterator<Value> = {
      [Symbol.asyncIterator]: () => iterator,
      next: async () => {
        if (begun && !ended && !this.#closed) {
          await new Promise<void>((resolve) => {
            wake = resolve
            this.#waiting.add(resolve)
          })
        }
        begun = true
        return ended || this.#closed ? { done: true, value: undefined } : { done: false, value }
      },
      return: () => {
        ended = true
        this.#waiting.delete(wake)
        wake()
        return Promise.resolve({ done: true, value: undefined })
      },
    }
    return iterator
  }
}
