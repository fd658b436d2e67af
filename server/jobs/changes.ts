// How a job's row changes at each step of its life.
import type { Job } from '../db/models.ts'
import { messageOf, VelourError } from '../errors.ts'

export type JobChange = Partial<Omit<Job, 'id' | 'kind' | 'key' | 'input' | 'createdAt'> & { input: object }>

/** What someone asks of the queue. */
export type JobRequest = Pick<Job, 'kind' | 'key' | 'title' | 'priority'> & { input: object }

export type Ending = { type: 'completed' | 'cancelled' | 'interrupted' } | { type: 'failed'; error: unknown }

const LONGEST_ERROR = 1000

/** As if it had never run. */
export const FRESH: JobChange = {
  state: 'QUEUED',
  stage: null,
  progress: null,
  error: null,
  attempts: 0,
  runAfter: null,
  startedAt: null,
  finishedAt: null,
}

export function started(job: Job, now: Date): JobChange {
  return { ...FRESH, state: 'RUNNING', attempts: job.attempts + 1, startedAt: now }
}

/** A restart is no fault of the job's, so it does not use up an attempt. */
export function interrupted(job: Job): JobChange {
  return { ...FRESH, attempts: Math.max(0, job.attempts - 1) }
}

export function ended(job: Job, ending: Ending, retryDelaysMs: number[], now: Date): JobChange {
  const reached = { stage: job.stage, progress: job.progress, runAfter: null, finishedAt: now }
  switch (ending.type) {
    case 'completed':
      return { ...reached, state: 'COMPLETED', stage: null, progress: 1 }
    case 'cancelled':
      return { ...reached, state: 'CANCELLED', error: null }
    case 'interrupted':
      return interrupted(job)
    case 'failed': {
      const error = messageOf(ending.error).trim().slice(0, LONGEST_ERROR)
      const delay = ending.error instanceof VelourError ? undefined : retryDelaysMs[job.attempts - 1]
      if (delay === undefined) return { ...reached, state: 'FAILED', error }
      return { ...FRESH, attempts: job.attempts, error, runAfter: new Date(now.getTime() + delay) }
    }
  }
}

/** A waiting job takes over its twin's request. Being asked for again also ends its back-off. */
export function merged(waiting: Job, request: JobRequest): JobChange {
  const earlier = new Map<string, unknown>(Object.entries(inputOf(waiting)))
  const given = Object.entries(request.input)
    .filter(([, value]) => value !== undefined)
    .map(([field, value]): [string, unknown] => [field, widened(earlier.get(field), value)])
  return {
    ...FRESH,
    title: request.title,
    priority: Math.max(waiting.priority, request.priority),
    input: { ...inputOf(waiting), ...Object.fromEntries(given) },
  }
}

/** Lists of things to work on add up, and null stands for all of them. */
function widened(earlier: unknown, later: unknown): unknown {
  if (!Array.isArray(later)) return later
  if (earlier === null) return null
  return Array.isArray(earlier) ? [...new Set<unknown>([...(earlier as unknown[]), ...(later as unknown[])])] : later
}

export function inputOf(job: Job): object {
  return job.input as object
}
