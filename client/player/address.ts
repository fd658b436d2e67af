import type { Start } from './stage.svelte.ts'

/** Reads `?file=` and `?t=`. A time that makes no sense is left out. */
export function startOf(search: URLSearchParams): Omit<Start, 'workId'> {
  const seconds = Number.parseFloat(search.get('t') ?? '')
  return {
    fileId: search.get('file') || undefined,
    startAt: Number.isFinite(seconds) && seconds >= 0 ? seconds : undefined,
  }
}

/** The address at which a reload carries on, rather than going back to `?t=` or to an earlier part. */
export function resumingAddress(href: string, fileId: string): string {
  const url = new URL(href)
  url.searchParams.delete('t')
  if (url.searchParams.has('file')) url.searchParams.set('file', fileId)
  return url.href
}
