// A long list is loaded in windows of equal size, in any order.
import type { InitialsQuery } from '../../api/generated/graphql.ts'
import type { Listing } from './view.ts'

export const WINDOW_SIZE = 60

export type Initial = InitialsQuery['initials'][number]

export interface Start {
  after: string | null
  skip: number
}

export function windowOf(index: number): number {
  return Math.floor(index / WINDOW_SIZE)
}

/** The windows that hold the works from `first` to `last`, and then one on either side. */
export function windowsAround(first: number, last: number, length: number): number[] {
  const windows: number[] = []
  for (let window = windowOf(first); window <= windowOf(last) + 1; window++) windows.push(window)
  windows.push(windowOf(first) - 1)
  return windows.filter((window) => window >= 0 && window * WINDOW_SIZE < length)
}

/** The other sorts can only be read in order. */
export function canSkip({ sort }: Listing): boolean {
  return sort !== 'RELEVANCE' && sort !== 'LAST_WATCHED'
}

/** Searches and filters are countless, so only the plain lists are kept on the device. */
export function isPlain({ filter }: Listing): boolean {
  return Object.keys(filter).every((name) => name === 'kinds')
}

/** Each letter with the index of its first work. */
export function placeInitials(initials: Initial[]): (Initial & { index: number })[] {
  let next = 0
  return initials.map((initial) => {
    const index = next
    next += initial.count
    return { ...initial, index }
  })
}

/** Skipping is slow, so it starts from the nearest letter. */
export function startOf(index: number, initials: Initial[]): Start {
  const initial = placeInitials(initials).findLast((one) => one.index <= index)
  return initial ? { after: initial.cursor, skip: index - initial.index } : { after: null, skip: index }
}
