// A long walk lists its folders in threads of its own, many to a message. That costs a third of asking Node's pool for
// each step, and leaves that pool free for the files that are being played.
import { Worker } from 'node:worker_threads'
import PQueue from 'p-queue'
import { HelperThread } from '../helper-thread.ts'

/** A folder has only its name. */
type PlainEntry = [name: string, size?: number, modifiedMs?: number]

export type PlainListing = [device: number, inode: number, entries: PlainEntry[]]

interface Request {
  folder: string
  resolve(listing: PlainListing | null): void
}

/** As many as Node's own pool has, which a network drive needs to hide its delays. */
const MOST_THREADS = 4
const FOLDERS_A_MESSAGE = 32
const IDLE_MS = 500

// Text and not a file, since a worker can load neither TypeScript when run from source nor a file that is not built.
const WORKER_SOURCE = `
const { readdirSync, statSync } = require('node:fs')
const { parentPort } = require('node:worker_threads')

function entryOf(folder, dirent) {
  if (dirent.isDirectory()) return [dirent.name]
  if (!dirent.isFile()) throw new Error('It is not a plain file.')
  const { size, mtimeMs } = statSync(folder + '/' + dirent.name)
  return [dirent.name, size, mtimeMs]
}

function list(folder) {
  try {
    const { dev, ino } = statSync(folder)
    return [dev, ino, readdirSync(folder, { withFileTypes: true }).map((dirent) => entryOf(folder, dirent))]
  } catch {
    return null
  }
}

parentPort.on('message', (folders) => parentPort.postMessage(JSON.stringify(folders.map(list))))`

/** Its threads end by themselves soon after the last folder. */
export class ListingThreads {
  readonly #turns = new PQueue({ concurrency: MOST_THREADS })
  readonly #free: HelperThread<string[], string>[] = []
  #gathering: Request[] | undefined
  #isBroken = false

  /** Null for a folder that holds anything but plain files and folders, or that meets with any error. */
  list(folder: string): Promise<PlainListing | null> {
    if (this.#gathering === undefined || this.#gathering.length === FOLDERS_A_MESSAGE) {
      const requests: Request[] = []
      this.#gathering = requests
      queueMicrotask(() => {
        if (this.#gathering === requests) this.#gathering = undefined
        void this.#turns.add(() => this.#answer(requests))
      })
    }
    const gathering = this.#gathering
    return new Promise((resolve) => gathering.push({ folder, resolve }))
  }

  async #answer(requests: Request[]): Promise<void> {
    const listings = this.#isBroken ? [] : await this.#ask(requests.map((request) => request.folder))
    requests.forEach((request, place) => request.resolve(listings[place] ?? null))
  }

  async #ask(folders: string[]): Promise<(PlainListing | null)[]> {
    try {
      const thread = this.#free.pop() ?? new HelperThread<string[], string>(startWorker, IDLE_MS)
      const reply = await thread.ask(folders)
      this.#free.push(thread)
      return JSON.parse(reply) as (PlainListing | null)[]
    } catch {
      // The system allows no more threads, or one has died.
      this.#isBroken = true
      return []
    }
  }
}

function startWorker(): Worker {
  return new Worker(WORKER_SOURCE, { eval: true, execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 2 } })
}
