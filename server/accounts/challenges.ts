import { randomBytes } from 'node:crypto'

const MOST_PENDING = 10_000

/** Random values that work once and expire, each with what it was issued for. When it is full, the oldest goes. */
export class Challenges<Purpose> {
  readonly #pending = new Map<string, { purpose: Purpose; expiresAt: number }>()
  readonly #lifetimeMs: number

  constructor(lifetimeMs: number) {
    this.#lifetimeMs = lifetimeMs
  }

  issue(purpose: Purpose): string {
    for (const [oldest, { expiresAt }] of this.#pending) {
      if (expiresAt > Date.now() && this.#pending.size < MOST_PENDING) break
      this.#pending.delete(oldest)
    }
    const challenge = randomBytes(32).toString('base64url')
    this.#pending.set(challenge, { purpose, expiresAt: Date.now() + this.#lifetimeMs })
    return challenge
  }

  /** Uses a challenge up, whatever comes of the attempt. Null if it is unknown, used or expired. */
  take(challenge: string): Purpose | null {
    const entry = this.#pending.get(challenge)
    this.#pending.delete(challenge)
    return entry !== undefined && entry.expiresAt > Date.now() ? entry.purpose : null
  }
}
