import fs from 'node:fs/promises'
import path from 'node:path'
import type { Logger } from 'pino'

interface Entry {
  file: string
  size: number
  /** Held until the file is whole. */
  bytes: Buffer | null
  written: Promise<void>
}

/** Finished segments, on disk. Past the quota, those used longest ago go first. */
export class SegmentCache {
  readonly #folder: string
  readonly #quota: number
  readonly #log: Logger
  /** In order of use. */
  readonly #entries = new Map<string, Entry>()
  #size = 0
  #filesMade = 0

  constructor(folder: string, quota: number, log: Logger) {
    this.#folder = folder
    this.#quota = quota
    this.#log = log
  }

  get bytes(): number {
    return this.#size
  }

  has(key: string): boolean {
    return this.#entries.has(key)
  }

  async get(key: string): Promise<Buffer | null> {
    const entry = this.#entries.get(key)
    if (entry === undefined) return null
    this.#entries.delete(key)
    this.#entries.set(key, entry)
    try {
      return entry.bytes ?? (await fs.readFile(entry.file))
    } catch {
      if (this.#entries.get(key) === entry) await this.#remove(key)
      return null
    }
  }

  /** Never fails: a segment that cannot be kept can be made again. */
  async put(key: string, bytes: Buffer): Promise<void> {
    if (this.has(key) || bytes.length > this.#quota) return
    const removals: Promise<void>[] = []
    for (const oldest of this.#entries.keys()) {
      if (this.#size + bytes.length <= this.#quota) break
      removals.push(this.#remove(oldest))
    }

    const file = path.join(this.#folder, `${this.#filesMade++}.m4s`)
    const written = Promise.all(removals).then(() => this.#write(file, bytes))
    const entry: Entry = { file, size: bytes.length, bytes, written }
    this.#entries.set(key, entry)
    this.#size += entry.size
    await written
    entry.bytes = null
  }

  async removeAll(keyPrefix: string = ''): Promise<void> {
    const keys = [...this.#entries.keys()].filter((key) => key.startsWith(keyPrefix))
    await Promise.all(keys.map((key) => this.#remove(key)))
  }

  async #write(file: string, bytes: Buffer): Promise<void> {
    try {
      await fs.mkdir(this.#folder, { recursive: true })
      await fs.writeFile(file, bytes)
    } catch (error) {
      this.#log.warn({ err: error }, 'Could not keep a stream segment')
      await this.#unlink(file)
    }
  }

  async #remove(key: string): Promise<void> {
    const entry = this.#entries.get(key)
    if (entry === undefined) return
    this.#entries.delete(key)
    this.#size -= entry.size
    await entry.written
    await this.#unlink(entry.file)
  }

  async #unlink(file: string): Promise<void> {
    await fs.rm(file, { force: true }).catch((error: unknown) => {
      this.#log.warn({ err: error }, 'Could not remove a stream segment')
    })
  }
}
