import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { Finding } from '../figures.ts'
import { MediaStore } from '../media/store.ts'
import type { Options } from '../options.ts'
import { Library } from './library.ts'
import { Server } from './server.ts'

export type Measure = (bench: Bench) => AsyncGenerator<Finding>

/** Enough for three different pages of the grid. */
const FEWEST_FILMS = 200

/** What the measures of one run share. */
export class Bench {
  readonly rounds: number
  readonly media: MediaStore
  readonly smallCount: number
  /** The first measure that needs one of these scans it, and its server then serves the others. */
  small: Promise<Library> | undefined
  #large: Promise<Library> | undefined
  readonly #scale: number
  readonly #scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'velour-bench-'))
  readonly #endings: (() => Promise<unknown>)[] = []

  constructor({ rounds, scale, keep }: Options) {
    this.rounds = rounds
    this.#scale = scale
    this.smallCount = this.scaled(10_000, FEWEST_FILMS)
    const typedIn = process.env.INIT_CWD ?? process.cwd()
    this.media = new MediaStore(keep === undefined ? this.folder() : path.resolve(typedIn, keep))
    process.on('exit', () => fs.rmSync(this.#scratch, { recursive: true, force: true, maxRetries: 3 }))
  }

  scaled(full: number, least: number): number {
    return Math.max(least, Math.round(full * this.#scale))
  }

  /** An empty folder, which goes with the run. */
  folder(): string {
    return fs.mkdtempSync(path.join(this.#scratch, 'folder-'))
  }

  /** A server that stops with the measure. */
  async server(dataFolder: string = this.folder()): Promise<Server> {
    const server = await Server.start(dataFolder)
    this.afterMeasure(() => server.stop())
    return server
  }

  smallLibrary(): Promise<Library> {
    return (this.small ??= this.scanAnew(this.smallCount))
  }

  largeLibrary(): Promise<Library> {
    return (this.#large ??= this.scanAnew(this.smallCount * 10))
  }

  scanAnew(count: number): Promise<Library> {
    return Library.scan(this.media, this.folder(), count)
  }

  afterMeasure(ending: () => Promise<unknown>): void {
    this.#endings.push(ending)
  }

  async tidy(): Promise<void> {
    for (const ending of this.#endings.splice(0).reverse()) await ending().catch(console.error)
  }
}
