import type { Logger } from 'pino'
import type { Database } from '../db/database.ts'
import { type Job, JobKind } from '../db/models.ts'
import type { Page, PageRequest } from '../db/paging.ts'
import { notFound, VelourError } from '../errors.ts'
import { FRESH, inputOf, type JobRequest, merged } from './changes.ts'
import type { JobHandlers, JobQueue, Lane, LiveJob, NewJob } from './job.ts'
import { keyOf, type OpenJob } from './open-jobs.ts'
import { type LaneJobs, type LaneStatus, readLanes } from './overview.ts'
import { Runner, type RunnerOptions } from './runner.ts'
import { insertJob, type JobFilter, readJobs, updateJob } from './store.ts'

const DEFAULTS: RunnerOptions = { retryDelaysMs: [5_000, 30_000, 300_000], keepFinished: 1000 }

/** The queue of stored jobs, run in this process. */
export class JobPool implements JobQueue {
  readonly #db: Database
  readonly #runner: Runner
  #overview: { revision: number; lanes: LaneJobs[] } | undefined

  constructor(db: Database, log: Logger, options: Partial<RunnerOptions> = {}) {
    this.#db = db
    this.#runner = new Runner(db, log, { ...DEFAULTS, ...options })
  }

  /** Begins to run jobs, among them those that the last run of the server left undone. */
  start(handlers: JobHandlers): Promise<void> {
    return this.#runner.start(handlers)
  }

  /** Aborts running handlers and waits for them. Their jobs resume at the next start. */
  close(): Promise<void> {
    return this.#runner.close()
  }

  add<Kind extends JobKind>({ kind, subject, input, title, priority = 0 }: NewJob<Kind>): Promise<LiveJob> {
    const request = { kind, key: keyOf(kind, subject), input, title, priority }
    return this.#runner.inTurn(() => this.#enqueue(request, () => insertJob(this.#db, request)))
  }

  /** Queues a failed or cancelled job again. If its twin is already waiting, that one is returned instead. */
  retry(id: string): Promise<LiveJob> {
    return this.#runner.inTurn(async () => {
      const row = await this.#require(id)
      const backingOff = row.state === 'QUEUED' && row.runAfter !== null
      if (row.state !== 'FAILED' && row.state !== 'CANCELLED' && !backingOff) {
        const state = row.state.toLowerCase()
        throw new VelourError('CONFLICT', `This job is ${state}. Only a failed or cancelled job can be retried.`)
      }
      return this.#enqueue({ ...row, input: inputOf(row) }, () => updateJob(this.#db, id, FRESH))
    })
  }

  /** Resolves once the job has stopped. A job that has already finished stays as it is. */
  async cancel(id: string): Promise<LiveJob> {
    const row = await this.#require(id)
    await this.#cancelAll(() => [this.#runner.open.find(row)].filter((job) => job !== undefined))
    return this.#require(id)
  }

  cancelSubject(subject: string): Promise<void> {
    const keys = Object.values(JobKind).map((kind) => keyOf(kind, subject))
    return this.#cancelAll(() => keys.flatMap((key) => this.#runner.open.line(key)))
  }

  /** Leaves running jobs alone, and returns how many were cancelled. */
  cancelQueued(lane: Lane): Promise<number> {
    return this.#runner.inTurn(() => this.#runner.cancelQueued(lane))
  }

  /** A paused lane lets its running jobs finish and starts no more, even after a restart. */
  setPaused(lane: Lane, paused: boolean): Promise<void> {
    return this.#runner.inTurn(() => this.#runner.setPaused(lane, paused))
  }

  /** The database is read again only after a change. */
  async lanes(): Promise<LaneStatus[]> {
    const runner = this.#runner
    const { revision } = runner
    if (this.#overview?.revision !== revision) this.#overview = { revision, lanes: await readLanes(this.#db) }
    return this.#overview.lanes.map((jobs) => ({
      ...jobs,
      paused: runner.isPaused(jobs.lane),
      running: jobs.running.map((row) => runner.open.live(row)),
    }))
  }

  /** From memory alone: the files scanned since the start, and the speeds of running conversions added up. */
  output(): { filesScanned: number; conversionSpeed: number } {
    let conversionSpeed = 0
    for (const job of this.#runner.running) {
      const { speed } = this.#runner.open.live(job.row)
      if (speed?.unit === 'TIMES_REAL_TIME') conversionSpeed += speed.value
    }
    return { filesScanned: this.#runner.filesScanned, conversionSpeed }
  }

  async find(id: string): Promise<LiveJob | null> {
    const row = await this.#db.read.job.findUnique({ where: { id } })
    return row && this.#runner.open.live(row)
  }

  /** Newest first. */
  list(request: PageRequest & { filter?: JobFilter | null } = {}): Promise<Page<LiveJob>> {
    return readJobs(this.#db, request, (row) => this.#runner.open.live(row))
  }

  /** Every change from now on. A reader that falls behind gets only the latest state of each job. */
  subscribe(): AsyncIterableIterator<LiveJob> {
    return this.#runner.feed.subscribe()
  }

  async #require(id: string): Promise<LiveJob> {
    const job = await this.find(id)
    if (!job) throw notFound('job')
    return job
  }

  async #enqueue(request: JobRequest, store: () => Promise<Job>): Promise<LiveJob> {
    const runner = this.#runner
    let job = runner.open.waiting(request.key)
    if (job) {
      const movesUp = job.row.runAfter !== null || request.priority > job.row.priority
      await runner.change(job, merged(job.row, request))
      if (movesUp) runner.withdraw(job)
    } else {
      job = runner.open.add(await store())
      runner.announce(job)
    }
    runner.advance(request.key)
    return runner.open.live(job.row)
  }

  /** Looks again until nothing is left, since a handler may queue a follow-up or a retry just as it is stopped. */
  async #cancelAll(select: () => OpenJob[]): Promise<void> {
    let stopping: OpenJob[]
    do {
      stopping = await this.#runner.inTurn(async () => {
        const jobs = select()
        for (const job of jobs) {
          if (job.attempt) job.attempt.stop('cancelled')
          else await this.#runner.end(job, { type: 'cancelled' })
        }
        return jobs.filter((job) => job.attempt)
      })
      for (const job of stopping) await job.settled
    } while (stopping.length > 0)
  }
}
