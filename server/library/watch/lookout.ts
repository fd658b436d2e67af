import PQueue from 'p-queue'
import type { Config } from '../../config.ts'
import type { Foundations } from '../../foundations.ts'
import { foldersWithin } from '../sources/nesting.ts'
import { scanAllSources } from '../sources/scans.ts'
import { SourceWatch } from './source-watch.ts'

const ROUND_MS = 10_000

type LookoutOptions = Pick<Config, 'watch' | 'watchLimit' | 'rescanMinutes'>

/** Keeps the library current unasked: by watching local sources, and by scanning every source on a schedule. */
export class Lookout {
  readonly #foundations: Foundations
  readonly #options: LookoutOptions
  readonly #watches = new Map<string, SourceWatch>()
  readonly #turns = new PQueue({ concurrency: 1 })
  #timer: NodeJS.Timeout | undefined
  #scannedAt = Date.now()

  constructor(foundations: Foundations, options: LookoutOptions) {
    this.#foundations = foundations
    this.#options = options
  }

  /** Does not wait for the watches, since setting one up visits every folder. */
  start(): void {
    this.#foundations.events.on('sourcesChanged', this.#askForRound).on('filesGrowing', this.#awaitFiles)
    this.#timer = setInterval(this.#askForRound, ROUND_MS)
    this.#askForRound()
  }

  async close(): Promise<void> {
    clearInterval(this.#timer)
    this.#foundations.events.off('sourcesChanged', this.#askForRound).off('filesGrowing', this.#awaitFiles)
    this.#turns.clear()
    await this.#turns.onIdle()
    for (const watch of this.#watches.values()) await watch.close()
  }

  readonly #awaitFiles = (sourceId: string, paths: string[]): void => {
    for (const path of paths) this.#watches.get(sourceId)?.changed(path)
  }

  readonly #askForRound = (): void => {
    if (this.#turns.size > 0) return
    this.#turns
      .add(() => this.#round())
      .catch((error: unknown) => this.#foundations.log.error({ err: error }, 'Could not look for changes'))
  }

  async #round(): Promise<void> {
    const { rescanMinutes } = this.#options
    if (rescanMinutes > 0 && Date.now() - this.#scannedAt >= rescanMinutes * 60_000) {
      this.#scannedAt = Date.now()
      await scanAllSources(this.#foundations)
    }

    const all = await this.#foundations.db.read.source.findMany({ where: { kind: 'LOCAL' } })
    const sources = all.filter((source) => source.enabled && source.category !== 'LIVE')
    const liveLocations = all.filter((source) => source.category === 'LIVE').map((source) => source.location)
    for (const [id, watch] of this.#watches) {
      if (sources.some((source) => source.id === id && source.location === watch.location)) continue
      this.#watches.delete(id)
      await watch.close()
    }
    for (const source of sources) {
      const watch = this.#watches.get(source.id) ?? new SourceWatch(this.#foundations, source, this.#options)
      this.#watches.set(source.id, watch)
      watch.leaveOut(await foldersWithin(source.location, liveLocations))
      await watch.checkRoot()
    }
  }
}
