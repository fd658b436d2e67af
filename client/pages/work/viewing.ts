import { formatCount, formatDuration, joinFacts } from '../../format/units.ts'

/** Such as "4:05" or "1:04:05". */
export function formatPosition(seconds: number): string {
  const hours = Math.floor(seconds / 3600)
  const minutes = Math.floor(seconds / 60) % 60
  const rest = String(Math.floor(seconds) % 60).padStart(2, '0')
  return hours > 0 ? `${hours}:${String(minutes).padStart(2, '0')}:${rest}` : `${minutes}:${rest}`
}

/** Such as "2 plays · 3 h 10 min watched". Empty for a work that was never played. */
export function describeViewing({ playCount, timeWatched }: { playCount: number; timeWatched: number }): string {
  return joinFacts(
    playCount > 0 && formatCount(playCount, 'play'),
    timeWatched >= 1 && `${formatDuration(timeWatched)} watched`,
  )
}
