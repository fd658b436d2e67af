import { randomUUID } from 'node:crypto'
import { notFound } from '../../errors.ts'
import type { Plan } from './plan.ts'
import { INIT } from './produce.ts'
import type { Run, Shelf, Watcher } from './run.ts'
import type { RunPool } from './run-pool.ts'
import type { SegmentCache } from './segment-cache.ts'
import { segmentAt } from './timeline.ts'

/** One stream of a file in one form. All its viewers share its runs and its segments. */
export class Rendition {
  readonly plan: Plan
  readonly #input: string
  readonly #pool: RunPool
  readonly #cache: SegmentCache
  readonly #cachePrefix = `${randomUUID()}/`
  #started: Run[] = []
  #init: Buffer | null = null

  constructor(input: string, plan: Plan, pool: RunPool, cache: SegmentCache) {
    this.#input = input
    this.plan = plan
    this.#pool = pool
    this.#cache = cache
  }

  /** Sets to work on a segment before it is asked for. */
  prepare(index: number, watcher: Watcher): void {
    if (!this.#shelf.has(index)) this.#runFor(index, watcher)
  }

  async init(watcher: Watcher, signal: AbortSignal): Promise<Buffer> {
    if (this.#init !== null) return this.#init
    // A player that switches to this rendition is about to ask for the place where it is.
    const index = segmentAt(this.plan.timeline, this.#pool.positionOf(watcher) ?? -Infinity)
    return (this.#runs[0] ?? this.#runFor(index, watcher)).take(INIT, signal)
  }

  async segment(index: number, watcher: Watcher, signal: AbortSignal): Promise<Buffer> {
    if (this.plan.timeline.starts[index] === undefined) throw notFound('segment')

    // A segment may land on the shelf, or be pushed off it, while another is being read.
    while (this.#shelf.has(index)) {
      const kept = await this.#cache.get(this.#cachePrefix + index)
      if (kept === null) continue
      const run = this.#runs.find((one) => one.isJustAheadOf(index) || one.willSoonMake(index))
      this.#leaveAllBut(run, watcher)
      run?.follow(watcher, index)
      return kept
    }
    return this.#runFor(index, watcher).take(index, signal)
  }

  async close(): Promise<void> {
    const runs = this.#runs
    for (const run of runs) run.stop()
    await Promise.all(runs.map((run) => run.ended))
    await this.#cache.removeAll(this.#cachePrefix)
  }

  get #runs(): Run[] {
    return this.#started.filter((run) => !run.stopped)
  }

  #runFor(index: number, watcher: Watcher): Run {
    let run = this.#runs.find((one) => one.willSoonMake(index))
    // Leaving comes first, so that a seek frees the encoder that it is about to need.
    this.#leaveAllBut(run, watcher)
    if (run === undefined) {
      run = this.#pool.start({ input: this.#input, plan: this.plan, shelf: this.#shelf, first: index, watcher })
      this.#started = [...this.#runs, run]
    }
    run.follow(watcher, index)
    return run
  }

  #leaveAllBut(kept: Run | undefined, watcher: Watcher): void {
    this.#pool.turnTo(this.plan, watcher)
    for (const run of this.#runs) if (run !== kept) run.leave(watcher)
  }

  readonly #shelf: Shelf = {
    has: (index) => this.#cache.has(this.#cachePrefix + index),
    put: async ({ index, bytes }) => {
      if (index === INIT) this.#init ??= bytes
      else await this.#cache.put(this.#cachePrefix + index, bytes)
    },
  }
}
