import type { LiveJob } from './job.ts'

/** Tells subscribers about changes to jobs. */
export class JobFeed {
  readonly #subscribers = new Set<Subscriber>()

  subscribe(): AsyncIterableIterator<LiveJob> {
    const subscriber: Subscriber = new Subscriber(() => this.#subscribers.delete(subscriber))
    this.#subscribers.add(subscriber)
    return subscriber
  }

  publish(job: LiveJob): void {
    for (const subscriber of this.#subscribers) subscriber.offer(job)
  }

  /** Drops unread news of pruned jobs, so that no buffer outgrows the table of jobs. */
  forget(ids: string[]): void {
    for (const subscriber of this.#subscribers) subscriber.forget(ids)
  }

  close(): void {
    for (const subscriber of this.#subscribers) subscriber.end()
  }
}

/** Not a generator, since a generator cannot be ended while it waits. */
class Subscriber implements AsyncIterableIterator<LiveJob> {
  /** Only the latest state of each job. */
  readonly #unread = new Map<string, LiveJob>()
  readonly #readers: ((result: IteratorResult<LiveJob>) => void)[] = []
  readonly #onEnd: () => void
  #ended = false

  constructor(onEnd: () => void) {
    this.#onEnd = onEnd
  }

  offer(job: LiveJob): void {
    const reader = this.#readers.shift()
    if (reader) reader({ done: false, value: job })
    else this.#unread.set(job.id, job)
  }

  forget(ids: string[]): void {
    for (const id of ids) this.#unread.delete(id)
  }

  end(): void {
    this.#ended = true
    this.#onEnd()
    for (const reader of this.#readers.splice(0)) reader({ done: true, value: undefined })
  }

  next(): Promise<IteratorResult<LiveJob>> {
    const [oldest] = this.#unread.values()
    if (oldest) {
      this.#unread.delete(oldest.id)
      return Promise.resolve({ done: false, value: oldest })
    }
    if (this.#ended) return Promise.resolve({ done: true, value: undefined })
    return new Promise((resolve) => this.#readers.push(resolve))
  }

  return(): Promise<IteratorResult<LiveJob>> {
    this.#unread.clear()
    this.end()
    return this.next()
  }

  [Symbol.asyncIterator](): this {
    return this
  }
}
