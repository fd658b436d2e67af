import { formatCount, formatDuration, joinFacts } from '../../format/units.ts'

/** Such as "2 plays · 3 h 10 min watched". Empty for a work that was never played. */
export function describeViewing({ playCount, timeWatched }: { playCount: number; timeWatched: number }): string {
  return joinFacts(
    playCount > 0 && formatCount(playCount, 'play'),
    timeWatched >= 1 && `${formatDuration(timeWatched)} watched`,
  )
}
