import { performance } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { inBatches } from '../batches.ts'

const LOOK_MS = 10
const PAUSE_MS = 2000
/** The share of its time that the event loop of a busy server is at work. */
const BUSY_ABOVE = 0.5

/** Maps a batch at a time, and goes slowly while the server has other work, such as a scan. An abort cuts it short. */
export async function inSpareTime<Item, Result>(
  items: Item[],
  map: (item: Item) => Promise<Result>,
  signal: AbortSignal,
): Promise<Result[]> {
  const results: Result[] = []
  for (const batch of inBatches(items)) {
    if (results.length > 0 && (await isBusy())) await sleep(PAUSE_MS, undefined, { signal }).catch(() => undefined)
    if (signal.aborted) break
    results.push(...(await Promise.all(batch.map(map))))
  }
  return results
}

async function isBusy(): Promise<boolean> {
  const before = performance.eventLoopUtilization()
  await sleep(LOOK_MS)
  return performance.eventLoopUtilization(before).utilization > BUSY_ABOVE
}
