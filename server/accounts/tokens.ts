import { createHash, randomBytes } from 'node:crypto'

/** A secret to hand out once, and the hash that is stored in its place. */
export function newToken(): { token: string; tokenHash: string } {
  const token = randomBytes(32).toString('base64url')
  return { token, tokenHash: hashToken(token) }
}

/** A quick hash is enough, since a token is random and cannot be guessed as a password can. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('base64url')
}

export function hoursFromNow(hours: number): Date {
  return new Date(Date.now() + hours * 3_600_000)
}

export function unexpired(): { OR: [{ expiresAt: null }, { expiresAt: { gt: Date } }] } {
  return { OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }] }
}
