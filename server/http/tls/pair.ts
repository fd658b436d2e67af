import type { X509Certificate } from 'node:crypto'

/** A certificate, perhaps followed by its chain, and its private key. Both are PEM. */
export interface Pair {
  cert: string
  key: string
}

export const DAY_MS = 24 * 60 * 60 * 1000

/** Negative once it has expired. */
export function daysLeft(certificate: X509Certificate, now: Date): number {
  return (Date.parse(certificate.validTo) - now.getTime()) / DAY_MS
}

export function hasBegun(certificate: X509Certificate, now: Date): boolean {
  return Date.parse(certificate.validFrom) <= now.getTime()
}
