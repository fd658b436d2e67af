import { createHash } from 'node:crypto'
import { close, createReadStream, read } from 'node:fs'
import fs from 'node:fs/promises'
import path from 'node:path'
import type { Readable } from 'node:stream'
import { systemCodeOf } from '../errors.ts'
import { followLink } from './links.ts'
import { openDescriptor, openLocalFile } from './local-file.ts'
import { listLocalFolder, LocalLister, onDisk } from './local-listing.ts'
import { moveIn } from './move-in.ts'
import { RecyclingStream } from './recycling-stream.ts'
import type { ByteRange, FileStat, Listing, OpenFile, Storage, WriteOptions } from './storage.ts'

const STREAM_CHUNK_BYTES = 256 * 1024
const CLIMBS = /(?:^|\/)\.\.(?:\/|$)/

/** A folder on this machine. */
export class LocalStorage implements Storage {
  readonly remote = false
  readonly #root: string
  readonly #aliasFolder: string
  #lister: LocalLister | undefined

  /** `aliasFolder` holds links to files whose names cannot be passed to another program. */
  constructor(root: string, aliasFolder: string) {
    this.#root = root
    this.#aliasFolder = aliasFolder
  }

  forJob(): Storage {
    const storage = new LocalStorage(this.#root, this.#aliasFolder)
    storage.#lister = new LocalLister()
    return storage
  }

  failure(): null {
    return null
  }

  test(): Promise<void> {
    return Promise.resolve()
  }

  async list(folder: string, wanted: (name: string, isFolder: boolean) => boolean): Promise<Listing> {
    const absolute = this.#absolute(folder)
    return this.#lister?.list(absolute, wanted) ?? listLocalFolder(absolute, wanted)
  }

  async stat(file: string): Promise<FileStat> {
    const location = this.#locate(file)
    const stats = await fs.stat(location)
    if (!stats.isDirectory()) await followLink(location)
    return { size: stats.size, modifiedMs: stats.mtimeMs }
  }

  async open(file: string): Promise<OpenFile> {
    return openLocalFile(this.#locate(file))
  }

  stream(file: string, range?: ByteRange, hasLetGo?: () => boolean): Readable {
    if (range && hasLetGo) {
      const location = this.#locate(file)
      return new RecyclingStream(() => openDescriptor(location), range, hasLetGo)
    }
    const access = { open: openChecked, read, close }
    return createReadStream(this.#locate(file), { ...range, highWaterMark: STREAM_CHUNK_BYTES, fs: access })
  }

  async moveIn(localFile: string, file: string, { replace }: WriteOptions): Promise<void> {
    // The root itself is never made, since its drive may only be unplugged.
    await fs.access(this.#locate(''))
    await fs.mkdir(this.#locate(path.posix.dirname(file)), { recursive: true })
    const beside = (name: string): string | Buffer => this.#locate(path.posix.join(path.posix.dirname(file), name))
    return moveIn(localFile, { file: this.#locate(file), beside, replace })
  }

  async freeBytes(): Promise<number> {
    const { bavail, bsize } = await fs.statfs(this.#locate(''))
    return bavail * bsize
  }

  checksum(): Promise<null> {
    return Promise.resolve(null)
  }

  directUrl(): Promise<null> {
    return Promise.resolve(null)
  }

  async ffmpegInput(file: string): Promise<string> {
    const location = await followLink(this.#locate(file))
    if (typeof location === 'string') return `file:${location}`

    // Node passes arguments as UTF-8, so ffmpeg reaches any other name through a link.
    const alias = path.join(this.#aliasFolder, createHash('sha256').update(location).digest('hex'))
    await fs.mkdir(this.#aliasFolder, { recursive: true })
    await fs.symlink(location, alias).catch((error: unknown) => {
      if (systemCodeOf(error) !== 'EEXIST') throw error
    })
    return `file:${alias}`
  }

  #locate(relative: string): string | Buffer {
    return onDisk(this.#absolute(relative))
  }

  #absolute(relative: string): string {
    if (CLIMBS.test(relative)) throw new Error('A path may not leave its source.')
    return path.join(this.#root, relative)
  }
}

function openChecked(
  location: string | Buffer,
  _flags: unknown,
  _mode: unknown,
  done: (error: unknown, descriptor?: number) => void,
): void {
  openDescriptor(location).then((descriptor) => done(null, descriptor), done)
}
