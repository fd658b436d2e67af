// Headers and names are half of a first scan's work, so a long one leaves them to a thread that keeps a little ahead.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import PQueue from 'p-queue'
import { HelperThread } from '../../helper-thread.ts'
import type { ReadVideo } from '../../media/plain-header.ts'
import type { Identity } from '../names/identity.ts'
import type { NamedSource } from './placement.ts'

export interface EarlyReading {
  media: ReadVideo
  named: Identity
}

type Readings = (EarlyReading | null)[]

/** The thread takes longer to start than it saves on fewer. */
const FEWEST_FILES = 1000
const FILES_A_MESSAGE = 50
const MOST_AHEAD = 600
const IDLE_MS = 10_000
const MAY_BE_PLAIN = /\.(?:mp4|m4v|mov|mkv|webm)$/i
/** Only the built server has this file. Run from source, the thread fails to start, and the scan does without. */
const THREAD = new URL('./reading-thread.js', import.meta.url)

/** Serves one scan of a local source. Close it afterwards. */
export class ReadAhead {
  readonly #thread: HelperThread<string[], Readings>
  readonly #turns = new PQueue({ concurrency: 1 })
  readonly #coming = new Map<string, { readings: Promise<Readings>; place: number }>()
  #files: string[] = []
  #asked = 0
  #isWarm = false
  #isOver = false

  constructor({ location, category }: NamedSource) {
    const resourceLimits = { maxYoungGenerationSizeMb: 12 }
    const start = (): Worker => new Worker(THREAD, { execArgv: [], workerData: { location, category }, resourceLimits })
    this.#thread = new HelperThread(start, IDLE_MS)
  }

  /** Lets the thread start during a walk that has found so many new files. */
  expect(files: number): void {
    if (this.#isWarm || files < FEWEST_FILES) return
    this.#isWarm = true
    void this.#turns.add(() => this.#ask([]))
  }

  /** Takes paths in the order in which they will be wanted. False when they are too few to be worth it. */
  begin(files: string[]): boolean {
    const plain = files.filter((file) => MAY_BE_PLAIN.test(file))
    if (plain.length < FEWEST_FILES) return false
    this.#files = plain
    this.#keepAhead()
    return true
  }

  /** Null for a file that the caller has to read itself. */
  async take(file: string): Promise<EarlyReading | null> {
    const coming = this.#coming.get(file)
    if (coming === undefined) return null
    this.#coming.delete(file)
    this.#keepAhead()
    const readings = await coming.readings
    // With no file to wait for, a whole batch would be worked through before any request got in.
    await nextTurn()
    return readings[coming.place] ?? null
  }

  close(): void {
    this.#isOver = true
    this.#thread.end()
  }

  #keepAhead(): void {
    while (this.#coming.size + FILES_A_MESSAGE <= MOST_AHEAD && this.#asked < this.#files.length) {
      const files = this.#files.slice(this.#asked, this.#asked + FILES_A_MESSAGE)
      this.#asked += files.length
      const readings = this.#turns.add(() => this.#ask(files))
      files.forEach((file, place) => this.#coming.set(file, { readings, place }))
    }
  }

  async #ask(files: string[]): Promise<Readings> {
    if (this.#isOver) return []
    try {
      return await this.#thread.ask(files)
    } catch {
      this.close()
      return []
    }
  }
}
