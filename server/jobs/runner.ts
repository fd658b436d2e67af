import PQueue from 'p-queue'
import type { Logger } from 'pino'
import type { Database } from '../db/database.ts'
import { Attempt } from './attempt.ts'
import { ended, type Ending, inputOf, type JobChange, started } from './changes.ts'
import { JobFeed } from './feed.ts'
import type { JobHandlers, Lane } from './job.ts'
import { allLanes, laneOf, Lanes } from './lanes.ts'
import { type OpenJob, OpenJobs } from './open-jobs.ts'
import { pruneJobs, readPausedLanes, recoverJobs, storePause, updateJob, updateJobs } from './store.ts'

export interface RunnerOptions {
  /** The wait before each automatic retry. */
  retryDelaysMs: number[]
  /** How many finished jobs are kept. */
  keepFinished: number
}

const LAST_RESORT_DELAY_MS = 60_000

/** Takes open jobs through the lanes and their handlers, storing each change and then announcing it. */
export class Runner {
  readonly open = new OpenJobs()
  readonly feed = new JobFeed()
  /** The jobs whose handlers are at work. */
  readonly running = new Set<OpenJob>()
  /** Grows with every stored change, so that what was read at one revision can be kept until the next. */
  revision = 0
  filesScanned = 0
  readonly #lanes = new Lanes()
  readonly #turns = new PQueue({ concurrency: 1 })
  readonly #db: Database
  readonly #log: Logger
  readonly #options: RunnerOptions
  #handlers: JobHandlers | null = null
  #recovered = false
  #closed = false

  constructor(db: Database, log: Logger, options: RunnerOptions) {
    this.#db = db
    this.#log = log
    this.#options = options
  }

  /** Changes take turns, so that each sees memory and the database in agreement. */
  inTurn<Result>(change: () => Result | Promise<Result>): Promise<Result> {
    return this.#turns.add(async () => {
      if (!this.#recovered) {
        for (const lane of await readPausedLanes(this.#db)) this.#lanes.setPaused(lane, true)
        for (const row of await recoverJobs(this.#db)) this.open.add(row)
        this.#recovered = true
        this.revision++
      }
      return change()
    })
  }

  start(handlers: JobHandlers): Promise<void> {
    return this.inTurn(() => {
      this.#handlers = handlers
      for (const job of this.open.all()) this.advance(job.row.key)
      this.#lanes.start()
    })
  }

  async close(): Promise<void> {
    this.#closed = true
    await this.#turns.add(() => undefined)
    for (const lane of allLanes()) this.#lanes.clear(lane)
    const jobs = this.open.all()
    for (const job of jobs) {
      this.withdraw(job)
      job.attempt?.stop('interrupted')
    }
    for (const job of jobs) await job.settled
    await this.#turns.onIdle()
    this.feed.close()
  }

  isPaused(lane: Lane): boolean {
    return this.#lanes.isPaused(lane)
  }

  /** Call it in a turn. */
  async setPaused(lane: Lane, paused: boolean): Promise<void> {
    await storePause(this.#db, lane, paused)
    this.#lanes.setPaused(lane, paused)
  }

  /** Call it in a turn. Returns how many there were. */
  async cancelQueued(lane: Lane): Promise<number> {
    const jobs = this.open.all().filter((job) => !job.attempt && laneOf(job.row.kind) === lane)
    const ids = jobs.map((job) => job.row.id)
    const change = { state: 'CANCELLED', error: null, runAfter: null, finishedAt: new Date() } as const
    await updateJobs(this.#db, ids, change)
    this.#lanes.clear(lane)
    for (const job of jobs) {
      job.row = { ...job.row, ...change }
      this.withdraw(job)
      this.open.remove(job)
      this.announce(job)
    }
    await this.#prune()
    return jobs.length
  }

  /** Puts the first of a line of twins into its lane, unless it is there already. */
  advance(key: string): void {
    const [job] = this.open.line(key)
    const handlers = this.#handlers
    if (!job || job.place || job.attempt || !handlers || this.#closed) return
    const place = new AbortController()
    job.place = place
    this.#lanes.enter(job.row, place.signal, () => {
      job.settled = this.#run(job, place.signal, handlers).catch((error: unknown) => this.#postpone(job, error))
      return job.settled
    })
  }

  withdraw(job: OpenJob): void {
    // Without a reason, each abort would build an error and its stack.
    job.place?.abort('withdrawn')
    job.place = undefined
  }

  /** Call it in a turn. */
  async change(job: OpenJob, change: JobChange): Promise<void> {
    job.row = await updateJob(this.#db, job.row.id, change)
    this.announce(job)
  }

  announce(job: OpenJob): void {
    this.revision++
    this.feed.publish(this.open.live(job.row))
  }

  /** Call it in a turn. */
  async end(job: OpenJob, ending: Ending): Promise<void> {
    const twin = this.open.line(job.row.key).find((other) => other !== job)
    // A twin is about to do the same work, so it stands in for the retry.
    if (twin && ending.type === 'failed') {
      await this.change(twin, { input: { ...inputOf(job.row), ...inputOf(twin.row) } })
    }
    const retryDelays = twin ? [] : this.#options.retryDelaysMs
    await this.change(job, ended(this.open.live(job.row), ending, retryDelays, new Date()))

    this.withdraw(job)
    job.attempt = undefined
    if (job.row.finishedAt) this.open.remove(job)
    this.advance(job.row.key)
    if (job.row.finishedAt) await this.#prune()
  }

  async #run(job: OpenJob, withdrawn: AbortSignal, handlers: JobHandlers): Promise<void> {
    const attempt = new Attempt(
      () => this.feed.publish(this.open.live(job.row)),
      (report) => (this.filesScanned += report.filesScanned ?? 0),
    )
    await this.inTurn(async () => {
      if (withdrawn.aborted || this.#closed) return
      // The lane was paused between giving the job its slot and this turn.
      if (this.isPaused(laneOf(job.row.kind))) {
        this.withdraw(job)
        return this.advance(job.row.key)
      }
      await this.change(job, started(job.row, new Date()))
      job.place = undefined
      job.attempt = attempt
    })
    if (job.attempt !== attempt) return

    this.running.add(job)
    const ending = await attempt.run(job.row, handlers)
    this.running.delete(job)
    if (ending.type === 'failed') this.#log.warn({ err: ending.error, job: job.row.id }, `Failed: ${job.row.title}`)
    await this.inTurn(() => this.end(job, ending))
  }

  /** The database refused a change, as on a full disk. The job is still stored as open, so it is run again later. */
  #postpone(job: OpenJob, error: unknown): void {
    this.#log.error({ err: error, job: job.row.id }, `Cannot store the state of a job: ${job.row.title}`)
    const delay = this.#options.retryDelaysMs[0] ?? LAST_RESORT_DELAY_MS
    this.withdraw(job)
    job.attempt = undefined
    job.row = { ...job.row, runAfter: new Date(Date.now() + delay) }
    this.advance(job.row.key)
  }

  async #prune(): Promise<void> {
    try {
      this.feed.forget(await pruneJobs(this.#db, this.#options.keepFinished))
      this.revision++
    } catch (error) {
      this.#log.warn({ err: error }, 'Cannot remove old jobs')
    }
  }
}
