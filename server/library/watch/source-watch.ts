import fs from 'node:fs/promises'
import type { Config } from '../../config.ts'
import type { Source } from '../../db/models.ts'
import { messageOf } from '../../errors.ts'
import type { Foundations } from '../../foundations.ts'
import { companionsOf } from '../photos/surroundings.ts'
import { fileTypeOf, isWithin } from '../scan/file-types.ts'
import { scopeOf } from '../scan/scope.ts'
import { isRecent } from '../scan/settle.ts'
import { queueScan } from '../sources/scans.ts'
import { pathToScan } from './dirty-paths.ts'
import { FolderWatches } from './folder-watches.ts'
import { QuietBatches } from './quiet-batches.ts'
import { watchTree } from './tree-watch.ts'
import type { Watching, WatchOptions } from './watching.ts'

type Settings = Pick<Config, 'watch' | 'watchLimit'>

/** Turns changes in one local source into scans of just those paths. */
export class SourceWatch {
  readonly #foundations: Foundations
  readonly #source: Source
  readonly #settings: Settings
  readonly #batches = new QuietBatches((paths) => void this.#scan(paths).catch((error: unknown) => this.#warn(error)))
  #watching: Watching | undefined
  /** Undefined before the first look, and null while the root cannot be reached. */
  #rootIdentity: string | null | undefined
  #leftOut: string[] = []
  #closed = false

  constructor(foundations: Foundations, source: Source, settings: Settings) {
    this.#foundations = foundations
    this.#source = source
    this.#settings = settings
  }

  get location(): string {
    return this.#source.location
  }

  /** Mounting or replacing a root sends no event and ends the old watch, so the root is looked at now and then. */
  async checkRoot(): Promise<void> {
    const stats = await fs.stat(this.#source.location).catch(() => null)
    const identity = stats && `${stats.dev}:${stats.ino}:${stats.birthtimeMs}`
    if (identity === this.#rootIdentity) return
    if (this.#rootIdentity !== undefined) this.changed('')
    this.#rootIdentity = identity
    await this.#unsubscribe()
    if (identity !== null && this.#settings.watch) await this.#subscribe().catch((error: unknown) => this.#warn(error))
  }

  /** For the folders of live channels, which never stop changing. */
  leaveOut(folders: string[]): void {
    this.#leftOut = folders
  }

  changed(relativePath: string): void {
    if (this.#leftOut.some((folder) => isWithin(relativePath, folder))) return
    if (!this.#closed) this.#batches.add(relativePath)
  }

  async close(): Promise<void> {
    this.#closed = true
    this.#batches.stop()
    await this.#unsubscribe()
  }

  async #subscribe(): Promise<void> {
    const options: WatchOptions = {
      root: await fs.realpath(this.#source.location),
      ignored: await fs.realpath(this.#foundations.folders.root),
      onChange: (path) => {
        const changed = pathToScan(path)
        if (changed !== null) this.changed(changed)
      },
      onProblem: (problem) => this.#warn(problem),
    }
    const isLinux = process.platform === 'linux'
    this.#watching = isLinux ? new FolderWatches(options, this.#settings.watchLimit) : await watchTree(options)
  }

  async #unsubscribe(): Promise<void> {
    await this.#watching?.close()
    this.#watching = undefined
  }

  async #scan(paths: string[]): Promise<void> {
    const storage = this.#foundations.storages.of(this.#source)
    const due: string[] = []
    for (const changed of paths) {
      const type = fileTypeOf(changed)
      const stat = type === 'video' || type === 'audio' ? await storage.stat(changed).catch(() => null) : null
      if (stat && isRecent(stat.modifiedMs, Date.now())) this.changed(changed)
      else due.push(changed)
    }
    due.push(...(await companionsOf(storage, due)))
    if (due.length > 0 && !this.#closed) await queueScan(this.#foundations.jobs, this.#source, { paths: scopeOf(due) })
  }

  #warn(error: unknown): void {
    const { name } = this.#source
    this.#foundations.log.warn(`Some changes in "${name}" will wait for a scheduled scan. ${messageOf(error)}`)
  }
}
