/** Measuring takes at most about one part in this many of the time. */
const REST_FACTOR = 50

/** A figure that is costly to find. It is found again only when asked for, and the more seldom the longer that takes. */
export class Measurement<Value> {
  readonly #measure: () => Promise<Value>
  readonly #shortestRestMs: number
  #value: Value | null = null
  #measuring: Promise<Value> | undefined
  #restsUntil = 0

  constructor(measure: () => Promise<Value>, shortestRestMs: number) {
    this.#measure = measure
    this.#shortestRestMs = shortestRestMs
  }

  /** Waits for a new value if one is due. */
  async current(): Promise<Value> {
    if (this.#value !== null && performance.now() < this.#restsUntil) return this.#value
    this.#measuring ??= this.#renew().finally(() => (this.#measuring = undefined))
    return this.#measuring
  }

  /** Never waits, so it is null until the first value is found. */
  latest(): Value | null {
    this.current().catch(() => undefined)
    return this.#value
  }

  async #renew(): Promise<Value> {
    const startedAt = performance.now()
    const value = await this.#measure()
    const now = performance.now()
    this.#restsUntil = now + Math.max(this.#shortestRestMs, (now - startedAt) * REST_FACTOR)
    this.#value = value
    return value
  }
}
