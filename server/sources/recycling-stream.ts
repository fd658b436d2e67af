import { close, read } from 'node:fs'
import { Readable } from 'node:stream'
import { promisify } from 'node:util'
import type { ByteRange } from './storage.ts'

/** Smaller chunks cost more trips to the thread pool, and larger ones gain nothing. */
const CHUNK_BYTES = 1024 * 1024

const readInto = promisify(read)

/**
 * Reads a range of a file into one buffer again and again. A fresh buffer for each chunk costs more than the reading.
 * `open` gives a descriptor, and `hasLetGo` says whether the consumer has finished with every chunk that it was given.
 */
export class RecyclingStream extends Readable {
  readonly #open: () => Promise<number>
  readonly #hasLetGo: () => boolean
  readonly #end: number
  #position: number
  /** Opened by the first read, since a stream that never reads ahead is not woken after `_construct`. */
  #descriptor: number | undefined
  #buffer: Buffer | undefined
  #reading: Promise<unknown> = Promise.resolve()

  constructor(open: () => Promise<number>, { start, end }: ByteRange, hasLetGo: () => boolean) {
    // Reading ahead would need a second buffer.
    super({ highWaterMark: 0 })
    this.#open = open
    this.#hasLetGo = hasLetGo
    this.#position = start
    this.#end = end
  }

  override _read(): void {
    this.#reading = this.#nextChunk().then(
      (chunk) => this.push(chunk),
      (error: Error) => this.destroy(error),
    )
  }

  /** The number of a closed descriptor goes to the next file that is opened, so no read may outlast the closing. */
  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    void this.#reading.finally(() => {
      if (this.#descriptor === undefined) done(error)
      else close(this.#descriptor, () => done(error))
    })
  }

  async #nextChunk(): Promise<Buffer | null> {
    const length = Math.min(CHUNK_BYTES, this.#end + 1 - this.#position)
    if (length <= 0) return null
    // This also waits until the last chunk has reached the consumer, since a read may be asked for before it has.
    this.#descriptor = await (this.#descriptor ?? this.#open())
    const isSpent = this.readableLength === 0 && this.#hasLetGo()
    if (this.#buffer === undefined || !isSpent) this.#buffer = Buffer.allocUnsafeSlow(length)

    const { bytesRead } = await readInto(this.#descriptor, this.#buffer, 0, length, this.#position)
    if (bytesRead === 0) throw new Error('The file became shorter while it was being read.')
    this.#position += bytesRead
    return this.#buffer.subarray(0, bytesRead)
  }
}
