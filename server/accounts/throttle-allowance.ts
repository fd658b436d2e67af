// What the sign-in throttle and the request limit are made of.
import { isIPv6, SocketAddress } from 'node:net'
import { VelourError } from '../errors.ts'

/** So many at once, and one more each time that `refillMs` has passed. */
export interface Rate {
  burst: number
  refillMs: number
}

export type Clock = () => number

export const MOST_KEYS = 20_000
const IPV6_GROUPS = 8
const NETWORK_GROUPS = 4

export class RateLimited extends VelourError {
  /** Seconds. */
  readonly retryAfter: number

  constructor(what: string, waitMs: number) {
    const seconds = Math.ceil(waitMs / 1000)
    super('RATE_LIMITED', `Too many ${what}. Try again in ${seconds} ${seconds === 1 ? 'second' : 'seconds'}.`)
    this.retryAfter = seconds
  }
}

/** A map that forgets what was set longest ago, so that no flood of keys can fill the memory. */
export class RecentMap<Value> extends Map<string, Value> {
  override set(key: string, value: Value): this {
    this.delete(key)
    if (this.size >= MOST_KEYS) this.delete(this.keys().next().value ?? '')
    return super.set(key, value)
  }
}

/** A token bucket for each key, kept as the moment when it is full again. */
export class Allowance {
  readonly #fullAt = new RecentMap<number>()
  readonly #rate: Rate
  readonly #now: Clock

  constructor(rate: Rate, now: Clock = (): number => performance.now()) {
    this.#rate = rate
    this.#now = now
  }

  /** 0 when there is one to take. */
  waitMs(key: string): number {
    const { burst, refillMs } = this.#rate
    return Math.max(0, (this.#fullAt.get(key) ?? 0) - this.#now() - (burst - 1) * refillMs)
  }

  take(key: string): void {
    this.#fullAt.set(key, Math.max(this.#fullAt.get(key) ?? 0, this.#now()) + this.#rate.refillMs)
  }

  giveBack(key: string): void {
    const fullAt = (this.#fullAt.get(key) ?? 0) - this.#rate.refillMs
    if (fullAt > this.#now()) this.#fullAt.set(key, fullAt)
    else this.#fullAt.delete(key)
  }
}

/** One IPv6 subscriber has a whole /64 to choose from. */
export function networkOf(address: string): string {
  if (!isIPv6(address)) return address
  const [head = [], tail = []] = new SocketAddress({ address: address.replace(/%.*/, ''), family: 'ipv6' }).address
    .split('::')
    .map((half) => half.split(':').filter(Boolean))
  const zeros = Array<string>(IPV6_GROUPS - head.length - tail.length).fill('0')
  return [...head, ...zeros, ...tail].slice(0, NETWORK_GROUPS).join(':')
}
