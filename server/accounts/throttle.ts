// Slows the guessing of secrets. It never looks an account up, so it treats those that exist like those that do not.
import PQueue from 'p-queue'
import { systemCodeOf } from '../errors.ts'
import { Allowance, type Clock, networkOf, type Rate, RateLimited, RecentMap } from './throttle-allowance.ts'
import { hashToken } from './tokens.ts'

export interface Attempt {
  address: string
  /** What the secret is for, such as an email or a guest pass. Null when the attempt does not say. */
  account: string | null
}

/** An account refills faster than one address may drain it, so a lone stranger cannot lock its user out. */
export const FAILURES = {
  address: { burst: 50, refillMs: 20_000 },
  accountAtAddress: { burst: 10, refillMs: 60_000 },
  account: { burst: 50, refillMs: 30_000 },
} satisfies Record<string, Rate>

export class SignInThrottle {
  readonly #byAddress: Allowance
  readonly #byPair: Allowance
  readonly #byAccount: Allowance
  /** An account at an address from which it has signed in, where failures from elsewhere do not count. */
  readonly #familiar = new RecentMap<true>()
  readonly #turns = new Map<string, PQueue>()

  constructor(now?: Clock) {
    this.#byAddress = new Allowance(FAILURES.address, now)
    this.#byPair = new Allowance(FAILURES.accountAtAddress, now)
    this.#byAccount = new Allowance(FAILURES.account, now)
  }

  /** Attempts from one address take turns, so that many right ones at once are not mistaken for guesses. */
  run<Result>(attempt: Attempt, check: () => Promise<Result>): Promise<Result> {
    return this.#turnsOf(networkOf(attempt.address)).add(async () => {
      const forgive = this.begin(attempt)
      try {
        const result = await check()
        forgive()
        if (attempt.account !== null) this.#familiar.set(pairOf(attempt), true)
        return result
      } catch (error) {
        if (systemCodeOf(error) === 'PASSWORD_REQUIRED') forgive()
        throw error
      }
    })
  }

  /** Counts a failure in advance, so that attempts in flight count too. Returns the function that takes it back. */
  begin(attempt: Attempt): () => void {
    const charges: [Allowance, string][] = [[this.#byAddress, networkOf(attempt.address)]]
    if (attempt.account !== null) {
      const pair = pairOf(attempt)
      charges.push([this.#byPair, pair])
      if (!this.#familiar.has(pair)) charges.push([this.#byAccount, hashToken(attempt.account)])
    }
    const waitMs = Math.max(...charges.map(([allowance, key]) => allowance.waitMs(key)))
    if (waitMs > 0) throw new RateLimited('failed attempts', waitMs)
    for (const [allowance, key] of charges) allowance.take(key)
    return () => charges.forEach(([allowance, key]) => allowance.giveBack(key))
  }

  #turnsOf(network: string): PQueue {
    let turns = this.#turns.get(network)
    if (turns === undefined) {
      turns = new PQueue({ concurrency: 1 })
      turns.on('idle', () => this.#turns.delete(network))
      this.#turns.set(network, turns)
    }
    return turns
  }
}

/** Hashed, since an account's name is as long as its sender likes. */
function pairOf({ address, account }: Attempt): string {
  return hashToken(`${networkOf(address)} ${account}`)
}
