import { setTimeout as sleep } from 'node:timers/promises'
import type { Storage } from '../../sources/storage.ts'
import type { Change } from './compare.ts'

/** A file counts as fully copied once nothing has written to it for this long. */
const QUIET_MS = 1500

/** The time may also lie a little ahead, when it comes from the clock of a network drive. */
export function isRecent(modifiedMs: number, now: number): boolean {
  return Math.abs(now - modifiedMs) < QUIET_MS
}

/** Whether the file had just been written when the walk saw it. */
export function isFresh({ found }: Change): boolean {
  return isRecent(found.modifiedMs, found.seenAt)
}

export interface Settled {
  ready: Change[]
  growing: Change[]
}

/** Waits until freshly written files have had time to change again, and sets aside those that did. */
export async function settle(storage: Storage, changes: Change[], signal: AbortSignal): Promise<Settled> {
  const fresh = changes.filter(isFresh)
  if (fresh.length === 0) return { ready: changes, growing: [] }

  const lastWrite = fresh.reduce((latest, { found }) => Math.max(latest, found.modifiedMs), 0)
  await sleep(Math.max(0, lastWrite + QUIET_MS - Date.now()), undefined, { signal })
  const growing: Change[] = []
  for (const change of fresh) {
    const now = await storage.stat(change.found.path).catch(() => null)
    if (now?.size !== change.found.size || now.modifiedMs !== change.found.modifiedMs) growing.push(change)
  }
  return { ready: changes.filter((change) => !growing.includes(change)), growing }
}
