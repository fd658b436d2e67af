import { VelourError } from '../../errors.ts'
import type { Ffmpeg } from '../ffmpeg.ts'
import type { Plan } from './plan.ts'
import { Run, type Shelf, type Watcher } from './run.ts'

export interface RunLimits {
  /** How many runs may encode video at once. */
  encoders: number
  /** A run stops when nobody has asked it for anything for this long. */
  idleMs: number
  /** A run fails when ffmpeg stays silent for this long while it should be working. */
  stallMs: number
}

export interface RunRequest {
  input: string
  plan: Plan
  shelf: Shelf
  first: number
  watcher: Watcher
}

/** Runs that copy, or that encode only sound, cost little but memory. */
const MOST_LIGHT_RUNS = 64
/** A player asks every few seconds while it plays, so a run left alone for this long is paused or abandoned. */
const SPARE_AFTER_MS = 15_000

/** Every run of the server, within its limits. */
export class RunPool {
  readonly #ffmpeg: Ffmpeg
  readonly #limits: RunLimits
  readonly #runs = new Set<Run>()

  constructor(ffmpeg: Ffmpeg, limits: RunLimits) {
    this.#ffmpeg = ffmpeg
    this.#limits = limits
  }

  start({ input, plan, shelf, first, watcher }: RunRequest): Run {
    this.#makeRoom(plan.kind === 'encoded-video', watcher)
    const run = new Run({ ffmpeg: this.#ffmpeg, input, plan, stallMs: this.#limits.stallMs }, shelf, first)
    this.#runs.add(run)
    void run.ended.then(() => this.#runs.delete(run))
    return run
  }

  stopIdle(): void {
    this.#stopUnawaited((run) => Date.now() - run.askedAt >= this.#limits.idleMs)
  }

  /** For a device that turns to something else. If it is still watching after all, its next request starts a run. */
  stopThoseOf(signInId: string): void {
    this.#stopUnawaited((run) => run.isWatchedOnlyBy(signInId))
  }

  async close(): Promise<void> {
    for (const run of this.#runs) run.stop()
    await Promise.all([...this.#runs].map((run) => run.ended))
  }

  #stopUnawaited(isUnwanted: (run: Run) => boolean): void {
    for (const run of this.#runs) if (!run.awaited && isUnwanted(run)) run.stop()
  }

  #makeRoom(encodes: boolean, { signInId }: Watcher): void {
    const rivals = [...this.#runs].filter((run) => !run.stopped && run.encodes === encodes)
    if (rivals.length < (encodes ? this.#limits.encoders : MOST_LIGHT_RUNS)) return

    const spare = rivals
      .filter((run) => !run.awaited && (run.isWatchedOnlyBy(signInId) || Date.now() - run.askedAt > SPARE_AFTER_MS))
      .sort((a, b) => a.askedAt - b.askedAt)[0]
    if (spare === undefined) {
      throw new VelourError('SERVER_BUSY', 'The server is busy with as many streams as it can handle. Try again soon.')
    }
    spare.stop()
  }
}
