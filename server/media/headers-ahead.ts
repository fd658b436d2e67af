// Reading headers is half of a first scan's work, so a long one leaves it to a thread that keeps a little ahead.
import path from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import PQueue from 'p-queue'
import { HelperThread } from '../helper-thread.ts'
import type { ReadVideo } from './plain-header.ts'

type Headers = (ReadVideo | null)[]

/** The thread takes longer to start than it saves on fewer. */
const FEWEST_FILES = 1000
const FILES_A_MESSAGE = 50
const MOST_AHEAD = 300
const IDLE_MS = 10_000
const MAY_BE_PLAIN = /\.(?:mp4|m4v|mov|mkv|webm)$/i
/** Only the built server has this file. Run from source, the thread fails to start, and the scan does without. */
const THREAD = new URL('./header-thread.js', import.meta.url)

/** `files` are relative to `root`, and in the order in which they will be taken. Close what this returns. */
export function headersAheadOf(root: string, files: string[]): HeadersAhead | undefined {
  const plain = files.filter((file) => MAY_BE_PLAIN.test(file))
  return plain.length < FEWEST_FILES ? undefined : new HeadersAhead(root, plain)
}

export class HeadersAhead {
  readonly #root: string
  readonly #files: string[]
  readonly #thread = new HelperThread<string[], Headers>(startWorker, IDLE_MS)
  readonly #turns = new PQueue({ concurrency: 1 })
  readonly #coming = new Map<string, { headers: Promise<Headers>; place: number }>()
  #asked = 0
  #isOver = false

  constructor(root: string, files: string[]) {
    this.#root = root
    this.#files = files
    this.#keepAhead()
  }

  /** Null for a file that the caller has to read itself. */
  async take(file: string): Promise<ReadVideo | null> {
    const coming = this.#coming.get(file)
    if (coming === undefined) return null
    this.#coming.delete(file)
    this.#keepAhead()
    const headers = await coming.headers
    // With no file to wait for, a whole batch would be worked through before any request got in.
    await nextTurn()
    return headers[coming.place] ?? null
  }

  close(): void {
    this.#isOver = true
    this.#thread.end()
  }

  #keepAhead(): void {
    while (this.#coming.size + FILES_A_MESSAGE <= MOST_AHEAD && this.#asked < this.#files.length) {
      const files = this.#files.slice(this.#asked, this.#asked + FILES_A_MESSAGE)
      this.#asked += files.length
      const headers = this.#turns.add(() => this.#ask(files))
      files.forEach((file, place) => this.#coming.set(file, { headers, place }))
    }
  }

  async #ask(files: string[]): Promise<Headers> {
    if (this.#isOver) return []
    try {
      return await this.#thread.ask(files.map((file) => path.join(this.#root, file)))
    } catch {
      this.close()
      return []
    }
  }
}

function startWorker(): Worker {
  return new Worker(THREAD, { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 12 } })
}
