import { formatSize } from '../../format/units.ts'

export const DEVICE_FULL = 'This device is full. Remove a download or free some space, then try again.'

/** Against fingerprinting, Chromium reports this much as free whatever the device has. */
const MADE_UP_FREE_BYTES = 10 * 1024 ** 3

/** What the browser will still let the app store. Undefined where it does not say. */
export async function freeBytes(): Promise<number | undefined> {
  try {
    const { quota, usage = 0 } = await navigator.storage.estimate()
    return quota === undefined || quota - usage === MADE_UP_FREE_BYTES ? undefined : Math.max(0, quota - usage)
  } catch {
    return undefined
  }
}

export function shortageOf(needed: number, free: number | undefined): string | undefined {
  if (free === undefined || needed <= free) return undefined
  const figures = `it needs ${formatSize(needed)}, and ${formatSize(Math.max(0, free))} is free`
  return `This device is too full: ${figures}. Remove a download or choose a lower quality.`
}

export function isQuotaError(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'QuotaExceededError'
}

/** Browsers keep counting a deleted cache for as long as anything has it open, so it is emptied first. */
export async function deleteCache(name: string): Promise<void> {
  const cache = await caches.open(name)
  await Promise.all((await cache.keys()).map((request) => cache.delete(request)))
  await caches.delete(name)
}
