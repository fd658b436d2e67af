import PQueue from 'p-queue'
import type { Job, JobKind } from '../db/models.ts'
import type { Lane } from './job.ts'

/** Each kind has slots of its own in its lane, so hours of conversions never hold up thumbnails, nor the reverse. */
const PLACES: Record<JobKind, { lane: Lane; slots: number }> = {
  // Two, so that one slow disk does not stop every other source.
  SCAN: { lane: 'SCAN', slots: 2 },
  THUMBNAILS: { lane: 'FFMPEG', slots: 1 },
  METADATA: { lane: 'NETWORK', slots: 1 },
  INSPECT: { lane: 'FFMPEG', slots: 1 },
  PREVIEWS: { lane: 'FFMPEG', slots: 1 },
  DOWNLOAD: { lane: 'FFMPEG', slots: 1 },
  TRANSCODE: { lane: 'FFMPEG', slots: 1 },
}

export function laneOf(kind: JobKind): Lane {
  return PLACES[kind].lane
}

/** Decides when jobs run: in a free slot, by priority, and not before their time. Nothing runs until `start`. */
export class Lanes {
  readonly #queues = new Map<string, PQueue>(
    Object.entries(PLACES).map(([kind, { slots }]) => [kind, new PQueue({ concurrency: slots, autoStart: false })]),
  )

  start(): void {
    for (const queue of this.#queues.values()) queue.start()
  }

  /** Calls `run`, which must not reject, when the job's turn comes, unless `withdrawn` is aborted first. */
  enter(job: Job, withdrawn: AbortSignal, run: () => Promise<void>): void {
    const queue = this.#queues.get(job.kind)
    function join(): void {
      // p-queue reports a withdrawal as a rejection.
      queue?.add(run, { priority: job.priority, signal: withdrawn }).catch(() => undefined)
    }

    const delay = (job.runAfter?.getTime() ?? 0) - Date.now()
    if (delay <= 0) return join()
    const timer = setTimeout(join, delay)
    withdrawn.addEventListener('abort', () => clearTimeout(timer))
  }
}
