// Linux needs a watch for each folder. @parcel/watcher also keeps a record of each file, has no limit, and watches
// nothing once the system's watches run out.
import fs from 'node:fs'
import path from 'node:path'
import { messageOf, systemCodeOf } from '../../errors.ts'
import { listLocalFolder, onDisk } from '../../sources/local-listing.ts'
import { nameFromBytes } from '../../sources/raw-names.ts'
import { folderOf, isClutter, isWanted, pathIn } from '../scan/file-types.ts'
import { inSpareTime } from './spare-time.ts'
import type { Watching, WatchOptions } from './watching.ts'

/** The share of the watches that gives way to new folders, once all are taken. */
const SPARE_SHARE = 0.1
const OUT_OF_WATCHES = ['ENOSPC', 'EMFILE']
/** Linux queues 16,384 events for all sources together, and Node does not tell when it has dropped the rest. */
const FLOOD = 8000

/** Watches up to `limit` folders: those nearest to the root and, among equals, those that changed last. */
export class FolderWatches implements Watching {
  readonly #options: WatchOptions
  readonly #watches = new Map<string, fs.FSWatcher>()
  /** The folders that were watched directly below each folder. */
  readonly #below = new Map<string, Set<string>>()
  /** The oldest first. */
  readonly #spare = new Set<string>()
  readonly #closing = new AbortController()
  #limit: number
  #hasComplained = false
  #eventsThisTurn = 0
  /** Resolves once the folders that were there at the start are watched. */
  readonly ready: Promise<void>

  constructor(options: WatchOptions, limit: number) {
    this.#options = options
    this.#limit = limit
    this.ready = this.#watchBelow('')
  }

  close(): void {
    this.#closing.abort()
    this.#forget('')
  }

  async #watchBelow(top: string): Promise<void> {
    const since = Date.now()
    const limit = this.#limit
    // The limit drops when the system's watches run out, and going on would only trade one folder for another.
    const visit = async (folder: string): Promise<string[]> =>
      this.#limit === limit && this.#watch(folder) ? this.#lookInto(folder, since) : []
    let room = Math.max(limit - this.#watches.size, this.#spareCount())
    let level = [top]
    while (level.length > 0 && this.#limit === limit) {
      if (level.length > room) {
        this.#complain(`It has more folders than the ${limit} that --watch-limit allows.`)
        level = await this.#lastChanged(level, room)
      }
      room -= level.length
      level = (await inSpareTime(level, visit, this.#closing.signal)).flat()
    }
  }

  async #lastChanged(folders: string[], count: number): Promise<string[]> {
    if (count === 0) return []
    const times = await inSpareTime(folders, (folder) => this.#changedAt(folder), this.#closing.signal)
    const places = [...times.keys()].sort((one, other) => (times[other] ?? 0) - (times[one] ?? 0))
    return places.slice(0, count).flatMap((place) => folders[place] ?? [])
  }

  /** Reports a folder that changed while it waited for its watch, and returns the folders in it. */
  async #lookInto(folder: string, since: number): Promise<string[]> {
    const changedAt = await this.#changedAt(folder)
    if (changedAt > since + 1 && changedAt <= Date.now() + 1) this.#options.onChange(folder)
    const listing = await listLocalFolder(this.#absolute(folder), (_name, isFolder) => isFolder).catch(() => null)
    const real = listing?.entries.filter((entry) => entry.type === 'folder' && !entry.linked) ?? []
    return real.map(({ name }) => pathIn(folder, name)).filter((child) => this.#isWanted(child))
  }

  #watch(folder: string): boolean {
    const parent = folderOf(folder)
    // Its parent was forgotten while it waited, so nothing would ever end its watch.
    if (folder !== '' && !this.#watches.has(parent)) return false
    if (this.#closing.signal.aborted || this.#watches.has(folder) || !this.#makeRoom()) return false
    try {
      const watcher = fs.watch(onDisk(this.#absolute(folder)), { encoding: 'buffer' }, (event, name) => {
        this.#hear(event, name === null ? folder : pathIn(folder, nameFromBytes(name)))
      })
      // Unheard, an error would end the process.
      watcher.on('error', () => this.#options.onChange(folder))
      if (this.#watches.size >= this.#limit - this.#spareCount()) this.#spare.add(folder)
      this.#watches.set(folder, watcher)
    } catch (error) {
      // Any other folder that cannot be watched has gone or cannot be read, which its scan reports.
      if (OUT_OF_WATCHES.includes(systemCodeOf(error) ?? '')) this.#runOut(error)
      return false
    }
    if (folder !== '') this.#below.set(parent, (this.#below.get(parent) ?? new Set<string>()).add(folder))
    return true
  }

  #hear(event: fs.WatchEventType, changed: string): void {
    if (++this.#eventsThisTurn === 1) setImmediate(() => this.#recoverFromFlood())
    if (this.#absolute(changed) === this.#options.ignored) return
    // Only files "change". A log that is kept in the source would otherwise have each scan start the next.
    if (event === 'change' && !isWanted(path.posix.basename(changed), false)) return
    this.#options.onChange(changed)
    // "rename" stands for anything that comes or goes. A watch follows its folder, so it must not keep the old path.
    if (event !== 'rename' || !this.#isWanted(changed)) return
    this.#forget(changed)
    fs.lstat(onDisk(this.#absolute(changed)), (error, stats) => {
      if (error === null && stats.isDirectory()) void this.#watchBelow(changed)
    })
  }

  /** The events that were dropped may have told of any file, and of folders that now need a watch or another path. */
  #recoverFromFlood(): void {
    const wasFlooded = this.#eventsThisTurn >= FLOOD
    this.#eventsThisTurn = 0
    if (!wasFlooded || this.#closing.signal.aborted) return
    this.#options.onChange('')
    this.#forget('')
    void this.#watchBelow('')
  }

  #makeRoom(): boolean {
    const [oldest] = this.#spare
    if (this.#watches.size >= this.#limit && oldest !== undefined) this.#unwatch(oldest)
    return this.#watches.size < this.#limit
  }

  #runOut(error: unknown): void {
    this.#limit = this.#watches.size
    for (const folder of [...this.#watches.keys()].slice(this.#limit - this.#spareCount())) this.#spare.add(folder)
    this.#complain(`The system allows no more watches, so raise its fs.inotify limits (${messageOf(error)}).`)
  }

  #forget(folder: string): void {
    this.#unwatch(folder)
    for (const child of this.#below.get(folder) ?? []) this.#forget(child)
    this.#below.delete(folder)
    this.#below.get(folderOf(folder))?.delete(folder)
  }

  #unwatch(folder: string): void {
    this.#watches.get(folder)?.close()
    this.#watches.delete(folder)
    this.#spare.delete(folder)
  }

  #complain(problem: string): void {
    if (!this.#hasComplained) this.#options.onProblem(problem)
    this.#hasComplained = true
  }

  #spareCount(): number {
    return Math.min(Math.ceil(this.#limit * SPARE_SHARE), Math.max(0, this.#limit - 1))
  }

  #isWanted(folder: string): boolean {
    return !isClutter(path.posix.basename(folder), true) && this.#absolute(folder) !== this.#options.ignored
  }

  async #changedAt(folder: string): Promise<number> {
    const stats = await fs.promises.stat(onDisk(this.#absolute(folder))).catch(() => null)
    return stats?.mtimeMs ?? 0
  }

  #absolute(relative: string): string {
    return path.join(this.#options.root, relative)
  }
}
