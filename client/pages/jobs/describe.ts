import type { JobFragment } from '../../api/generated/graphql.ts'
import { formatAgo, formatDuration, formatSize, formatTimeLeft, joinFacts } from '../../format/units.ts'

const ENDINGS = { COMPLETED: 'Completed', FAILED: 'Failed', CANCELLED: 'Cancelled' }

/** One line on where a job stands. */
export function describeJob(job: JobFragment, now: number): string {
  if (job.state === 'QUEUED') {
    const secondsToWait = job.runAfter ? (Date.parse(job.runAfter) - now) / 1000 : 0
    return secondsToWait > 0 ? `Trying again in ${formatDuration(secondsToWait)}` : 'Waiting for its turn'
  }
  if (job.state !== 'RUNNING') {
    return job.finishedAt ? `${ENDINGS[job.state]} ${formatAgo(job.finishedAt, now)}` : ENDINGS[job.state]
  }
  return joinFacts(
    job.stage ?? 'Starting',
    job.progress !== null && `${Math.floor(job.progress * 100)}%`,
    job.bytes && `${formatSize(job.bytes.done)} of ${formatSize(job.bytes.total)}`,
    job.speed && describeSpeed(job.speed),
    job.secondsLeft !== null && formatTimeLeft(job.secondsLeft),
  )
}

export function describeSpeed({ value, unit }: NonNullable<JobFragment['speed']>): string {
  if (unit === 'BYTES_PER_SECOND') return `${formatSize(value)}/s`
  const amount = value.toFixed(value > 0 && value < 10 ? 1 : 0)
  return unit === 'FILES_PER_SECOND' ? `${amount} files/s` : `${amount}×`
}
