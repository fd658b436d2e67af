import { setTimeout as sleep } from 'node:timers/promises'
import { type Logger, pino } from 'pino'
import { onTestFinished, TestRunner, vi } from 'vitest'
import { type App, startApp } from '../../server/app.ts'
import { type Config, readConfig } from '../../server/config.ts'
import type { JobKind, JobState } from '../../server/db/models.ts'
import { Ffmpeg } from '../../server/media/ffmpeg.ts'
import { Api } from './api.ts'
import { afterThisFile } from './clean-up.ts'
import { freePort } from './daemon.ts'
import { databaseUrlFor } from './database.ts'
import { tempFolder } from './files.ts'
import { hashingOnce } from './hash-once.ts'

export const ADMIN = { email: 'admin@example.com', password: 'a long enough password' }

const OPEN: JobState[] = ['QUEUED', 'RUNNING']
const QUIET_WAIT_MS = 2000

/** A real server in this process, which is also a client signed in as its admin. */
export class TestServer extends Api {
  readonly app: App
  readonly config: Config
  readonly #ownListeners: number

  constructor(app: App, config: Config, token?: string) {
    super(`http://127.0.0.1:${app.port}`, token)
    this.app = app
    this.config = config
    this.#ownListeners = app.services.events.listenerCount('libraryChanged')
  }

  /** How many subscriptions to `libraryChanged` are open. */
  get subscribers() {
    return this.app.services.events.listenerCount('libraryChanged') - this.#ownListeners
  }

  get stranger() {
    return new Api(this.origin)
  }

  /** Waits on the table first, since asking through the API would cost more than most jobs do. */
  override async idle(kinds = ['SCAN']) {
    const where = { kind: { in: kinds as JobKind[] }, state: { in: OPEN }, error: null }
    const isBusy = async () => (await this.app.services.db.read.job.count({ where })) > 0
    const giveUpAt = Date.now() + QUIET_WAIT_MS
    while (Date.now() < giveUpAt && (await isBusy())) await sleep(25)
    await super.idle(kinds)
  }

  /** Lets a quiet server convert and prepare downloads, without the chores that its scans have left so far. */
  async resumeWithoutChores() {
    await this.app.services.jobs.cancelQueued('FFMPEG')
    await this.app.services.jobs.setPaused('FFMPEG', false)
  }

  async stop() {
    await this.app.close()
  }

  /** Stops, and starts again on the same port and data folder. */
  async restart() {
    await this.stop()
    return startServer({ ...this.config, port: this.app.port })
  }
}

const checkedPrograms = new Set<string>()

/** Checking ffmpeg's version is nearly half of a start's cost, so only a worker's first server does it. */
async function startChecked(config: Config, log: Logger) {
  const programs = `${config.ffmpegPath} ${config.ffprobePath}`
  const skipped = checkedPrograms.has(programs) ? vi.spyOn(Ffmpeg.prototype, 'warmUp').mockResolvedValue() : null
  try {
    const app = await hashingOnce(() => startApp(config, log))
    checkedPrograms.add(programs)
    return app
  } finally {
    skipped?.mockRestore()
  }
}

/** Starts a server on loopback. It stops with the test that started it, or with the file if a hook did. */
export async function startServer(overrides: Partial<Config> = {}, log: Logger = pino({ level: 'error' })) {
  const defaults = readConfig({
    host: '127.0.0.1',
    port: '0',
    hardware: 'off',
    data: overrides.dataFolder ?? tempFolder(),
  })
  const config = { ...defaults, admin: ADMIN, folders: [], watch: false, ...overrides }
  if (overrides.databaseUrl === undefined) config.databaseUrl = await databaseUrlFor(config.dataFolder)
  const inTest = TestRunner.getCurrentTest() !== undefined
  const app = await startChecked({ ...config, port: config.port || (await freePort()) }, log)
  afterThisFile(() => app.close())

  const stranger = new TestServer(app, config)
  if (inTest) onTestFinished(() => stranger.stop())
  // After a restart, fetch may still hold a connection to the old server, which fails once.
  if (config.port !== 0) await vi.waitFor(async () => (await stranger.get('/up')).text(), { timeout: 60_000 })
  const { admin } = config
  return admin ? new TestServer(app, config, (await hashingOnce(() => stranger.signIn(admin))).token) : stranger
}

/**
 * A server whose ffmpeg lane is paused. It plays, and makes posters on request, but runs no conversions, and does not
 * follow each scan with thumbnails, stream lists and previews, which take several processes for every file.
 */
export async function startQuietServer(overrides: Partial<Config> = {}, log?: Logger) {
  const server = await startServer(overrides, log)
  await server.app.services.jobs.setPaused('FFMPEG', true)
  return server
}
