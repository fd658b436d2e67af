import { Allowance, type Clock, networkOf, RateLimited } from './throttle-allowance.ts'
import type { Viewer } from './viewer.ts'

export const REQUESTS_A_MINUTE = { stranger: 600, signedIn: 20_000 }

/** Counts requests: a stranger's by address, and anyone else's by user. */
export class RequestLimit {
  readonly #strangers: Allowance
  readonly #users: Allowance

  constructor(now?: Clock) {
    const eachMinute = (burst: number): Allowance => new Allowance({ burst, refillMs: 60_000 / burst }, now)
    this.#strangers = eachMinute(REQUESTS_A_MINUTE.stranger)
    this.#users = eachMinute(REQUESTS_A_MINUTE.signedIn)
  }

  count(viewer: Pick<Viewer, 'userId'> | null, address: string): void {
    const allowance = viewer === null ? this.#strangers : this.#users
    const key = viewer?.userId ?? networkOf(address)
    const waitMs = allowance.waitMs(key)
    if (waitMs > 0) throw new RateLimited('requests', waitMs)
    allowance.take(key)
  }
}
