import type { PreparationFragment } from '../../api/generated/graphql.ts'
import { formatSize, formatTimeLeft, joinFacts } from '../../format/units.ts'
import type { SavedDownload } from '../../offline/downloads/saved.ts'

export interface Standing {
  words: string
  /** Null while the total is unknown, and undefined when there is no bar to show. */
  fraction?: number | null
}

export function standingOf(
  download: SavedDownload,
  preparation: PreparationFragment | undefined,
  online: boolean,
): Standing {
  const { state, label, size, received } = download
  if (state === 'ready') return { words: joinFacts('Ready', label, formatSize(size)) }
  if (state === 'failed') return { words: joinFacts('Failed', label) }

  const amount = received > 0 && `${formatSize(received)} of ${formatSize(size)}`
  const fraction = Math.min(1, received / Math.max(1, size))
  if (download.paused) return { words: joinFacts('Paused', amount), fraction }
  if (!online) return { words: joinFacts('Waiting for the server', amount), fraction }
  if (state === 'transferring' && amount) return { words: joinFacts('Transferring', amount), fraction }
  if (preparation?.state !== 'PREPARING') return { words: preparation?.problem ?? 'Waiting for its turn', fraction }
  const left = preparation.secondsLeft !== null && formatTimeLeft(preparation.secondsLeft)
  return { words: joinFacts('Preparing', left), fraction: preparation.progress }
}
