import { EventEmitter, once } from 'node:events'
import { VelourError } from '../../errors.ts'
import type { PipedProcess } from '../ffmpeg.ts'
import type { Segment } from './cutter.ts'
import type { Plan } from './plan.ts'
import { INIT, produce, type Production } from './produce.ts'
import { startOf } from './timeline.ts'

/** One playback, on one device. */
export interface Watcher {
  playbackId: string
  signInId: string
  /** Set for a linked server, whose runs have a limit of their own. */
  share?: { id: string; encoders: number }
}

/** Where a run leaves its segments. */
export interface Shelf {
  has(index: number): boolean
  put(segment: Segment): Promise<void>
}

interface Waiter {
  index: number
  resolve(bytes: Buffer): void
  reject(error: unknown): void
}

/** A run's lead grows with what has been taken from it, so that a glance at a film costs little. */
const LEAD_SECONDS = { least: 2, most: 30 }
/** For a segment further ahead than this, a fresh run is quicker than waiting. */
const REACH_SECONDS = { encoding: 4, other: 20 }

/** Makes a rendition's segments in order from one point, a little ahead of those who watch it. */
export class Run {
  /** Resolves when its process is gone. */
  readonly ended: Promise<void>
  /** Resolves when it has made its first segment, or has stopped without one. */
  readonly begun: Promise<unknown>
  readonly encodes: boolean
  askedAt = Date.now()
  readonly #production: Production
  readonly #first: number
  readonly #mustGiveWay: () => boolean
  readonly #stopping = new AbortController()
  readonly #demand = new EventEmitter()
  readonly #waiters = new Set<Waiter>()
  /** The sign-in of each playback that follows this run. */
  readonly #watchers = new Map<string, string>()
  #process: PipedProcess | undefined
  #next: number
  #wanted: number

  /** While `mustGiveWay` holds, it makes nothing that has not been asked for. `reconsider` has it ask again. */
  constructor(production: Omit<Production, 'signal'>, shelf: Shelf, first: number, mustGiveWay: () => boolean) {
    this.#mustGiveWay = mustGiveWay
    this.#production = { ...production, signal: this.#stopping.signal, onProcess: (one) => (this.#process = one) }
    this.encodes = production.plan.kind === 'encoded-video'
    this.#first = this.#next = this.#wanted = first
    this.begun = Promise.race([once(this.#demand, 'made'), once(this.#stopping.signal, 'abort')])
    this.ended = this.#work(shelf).then(
      () => this.stop(),
      (error: unknown) => this.stop(error),
    )
  }

  get stopped(): boolean {
    return this.#stopping.signal.aborted
  }

  get isStarting(): boolean {
    return this.#next === this.#first && !this.stopped
  }

  get awaited(): boolean {
    return this.#waiters.size > 0
  }

  get deserted(): boolean {
    return this.#watchers.size === 0
  }

  get plan(): Plan {
    return this.#production.plan
  }

  /** Where its viewers have got to, on the file's clock. */
  get position(): number {
    return startOf(this.plan.timeline, this.#wanted)
  }

  isFollowedBy({ playbackId, signInId }: Watcher): boolean {
    return this.#watchers.get(playbackId) === signInId
  }

  sharesWatcherWith(other: Run): boolean {
    return [...this.#watchers.keys()].some((playbackId) => other.#watchers.has(playbackId))
  }

  willSoonMake(index: number): boolean {
    const reach = this.encodes ? REACH_SECONDS.encoding : REACH_SECONDS.other
    return index >= this.#next && this.#secondsBetween(this.#next, index) <= reach
  }

  /** Whether someone at this segment is living off this run's lead. */
  isJustAheadOf(index: number): boolean {
    const lead = this.#secondsBetween(index + 1, this.#next - 1)
    return index >= this.#first && index < this.#next && lead <= LEAD_SECONDS.most
  }

  isWatchedOnlyBy(signInId: string): boolean {
    return [...this.#watchers.values()].every((one) => one === signInId)
  }

  follow({ playbackId, signInId }: Watcher, index: number): void {
    this.#watchers.set(playbackId, signInId)
    this.askedAt = Date.now()
    this.#wanted = Math.max(this.#wanted, index)
    this.reconsider()
  }

  reconsider(): void {
    this.#demand.emit('grown')
  }

  leave({ playbackId }: Watcher): void {
    this.#watchers.delete(playbackId)
    this.#stopIfDeserted()
  }

  /** Waits for a segment that is still to come. `signal` says that whoever asked has gone. */
  async take(index: number, signal: AbortSignal): Promise<Buffer> {
    signal.throwIfAborted()
    let waiter!: Waiter
    const arrival = new Promise<Buffer>((resolve, reject) => (waiter = { index, resolve, reject }))
    const giveUp = (): void => waiter.reject(signal.reason)
    this.#waiters.add(waiter)
    signal.addEventListener('abort', giveUp)
    try {
      return await arrival
    } finally {
      signal.removeEventListener('abort', giveUp)
      this.#waiters.delete(waiter)
      this.askedAt = Date.now()
      this.#stopIfDeserted()
    }
  }

  stop(reason: unknown = new VelourError('SERVER_BUSY', 'The stream was stopped. Try again.')): void {
    this.#stopping.abort(reason)
    for (const waiter of this.#waiters) waiter.reject(reason)
  }

  async #work(shelf: Shelf): Promise<void> {
    for await (const segment of produce(this.#production, this.#first)) {
      if (segment.index !== INIT) {
        this.#next = segment.index + 1
        this.#demand.emit('made')
      }
      for (const waiter of this.#waiters) if (waiter.index === segment.index) waiter.resolve(segment.bytes)
      await shelf.put(segment)
      if (segment.index !== INIT && this.#hasMetEarlierWork(shelf)) return

      while (this.#isFarEnoughAhead()) await this.#rest()
    }
  }

  /** While nothing is read from its pipe, ffmpeg sleeps. But a pipe holds many seconds of sound, quiet sound above all. */
  async #rest(): Promise<void> {
    const wake = this.plan.kind === 'encoded-audio' && this.#isGivingWay() ? this.#process?.suspend() : undefined
    await once(this.#demand, 'grown', { signal: this.#stopping.signal })
    wake?.()
  }

  #isGivingWay(): boolean {
    return this.#next > this.#wanted && this.#mustGiveWay()
  }

  /** One or two segments are made again, since that is cheaper than starting afresh just after them. */
  #hasMetEarlierWork(shelf: Shelf): boolean {
    const isAwaited = [...this.#waiters].some(({ index }) => index >= this.#next)
    return !isAwaited && [0, 1, 2].every((n) => shelf.has(this.#next + n))
  }

  #isFarEnoughAhead(): boolean {
    if (this.#isGivingWay()) return true
    const taken = this.#secondsBetween(this.#first, this.#wanted)
    const lead = Math.min(LEAD_SECONDS.most, LEAD_SECONDS.least + 2 * taken)
    return this.#secondsBetween(this.#wanted + 1, this.#next) >= lead
  }

  #stopIfDeserted(): void {
    if (this.deserted && !this.awaited) this.stop()
  }

  #secondsBetween(from: number, to: number): number {
    const { timeline } = this.#production.plan
    return startOf(timeline, to) - startOf(timeline, from)
  }
}
