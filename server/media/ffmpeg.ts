// The one module that starts ffmpeg and ffprobe.
import { type ChildProcess, execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs/promises'
import os from 'node:os'
import type { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { promisify } from 'node:util'
import fluent from 'fluent-ffmpeg'
import { VelourError } from '../errors.ts'
import { FfmpegCutShort, type FfmpegProgress, FfmpegReport, versionProblem } from './ffmpeg-report.ts'
import { guardAgainstOrphaning } from './orphan-guard.ts'
import { suspenderOf } from './suspend.ts'

export interface FfmpegInput {
  /** From `Storage.ffmpegInput`. */
  input: string
  /** One argument for each element, here and in `outputOptions`. */
  inputOptions?: string[]
}

export interface FfmpegCommand extends FfmpegInput {
  /** Inputs 1, 2 and so on, under the same allow-lists as the first. */
  extraInputs?: FfmpegInput[]
  /** Input formats that this one command may read besides the usual ones, such as `srt`. */
  formats?: string[]
  outputOptions: string[]
  output: string
  signal?: AbortSignal
  /** Runs niced, so that it yields to viewers. */
  background?: boolean
  onProgress?: (progress: FfmpegProgress) => void
}

export type RunOptions = Pick<FfmpegCommand, 'signal' | 'background'>

export type PipedCommand = Omit<FfmpegCommand, 'output' | 'onProgress'>

export interface PipedProcess {
  /** The process works only as fast as this is read. */
  stdout: Readable
  /** Resolves to the last complaint of a process that succeeded all the same, if it made one. */
  finished: Promise<string | null>
  /** Stops it at once, and not only when its pipe is full. Returns the function that lets it go on. */
  suspend: () => () => void
}

export interface FfmpegPaths {
  ffmpeg: string
  ffprobe: string
}

/** The error with which reading an input has failed since a time from `performance.now`, if it has. */
type FailedReads = (input: string, since: number) => Error | null

// Formats that name other files or URLs (hls, concat, dash, image2) are left out on purpose.
const FORMATS = 'mov,matroska,avi,asf,flv,mpegts,mpeg,mpegvideo,ogg,mp3,aac,flac,wav,aiff'
const QUIET = ['-hide_banner', '-v', 'error']
const DEFAULT_STALL_MS = 120_000

export class Ffmpeg {
  readonly #paths: FfmpegPaths
  readonly #stallMs: number
  readonly #children = new Set<ChildProcess>()
  readonly #closing = new AbortController()
  #failedReads: FailedReads = () => null

  /** A process that shows no sign of life for `stallMs` is killed. */
  constructor(paths: FfmpegPaths, stallMs: number = DEFAULT_STALL_MS) {
    this.#paths = paths
    this.#stallMs = stallMs
  }

  /** How many processes are alive. */
  get running(): number {
    return this.#children.size
  }

  /** ffmpeg takes a remote file that breaks off for one that has ended, or is damaged. */
  hearOfFailedReads(failedReads: FailedReads): void {
    this.#failedReads = failedReads
  }

  /** Checks the installation, and fills fluent-ffmpeg's caches so that no later command waits for them. */
  async warmUp(): Promise<void> {
    await Promise.all([checkVersion('ffmpeg', this.#paths.ffmpeg), checkVersion('ffprobe', this.#paths.ffprobe)])
    const command = fluent().setFfmpegPath(this.#paths.ffmpeg)
    await Promise.all([
      new Promise((resolve) => command.availableFormats(resolve)),
      new Promise((resolve) => command.availableEncoders(resolve)),
    ])
  }

  /** Whether this ffmpeg was built with an encoder, which says nothing of whether it works here. */
  hasEncoder(name: string): Promise<boolean> {
    const command = fluent().setFfmpegPath(this.#paths.ffmpeg)
    return new Promise((resolve) => command.availableEncoders((error, found) => resolve(!error && name in found)))
  }

  /** Batch work that writes a file. */
  async run(command: FfmpegCommand): Promise<void> {
    this.#throwIfStopped(command.signal)
    const report = new FfmpegReport([...inputPaths(command), command.output], command.onProgress)
    // Given several arguments, fluent-ffmpeg passes each on whole; given an array, it splits those with one space.
    // Its own progress event is not used, because that starts an ffprobe without the allow-lists.
    const batch = fluent({ stdoutLines: 1 }).setFfmpegPath(this.#paths.ffmpeg)
    for (const { input, inputOptions = [] } of inputsOf(command)) {
      batch.input(input).inputOptions(...QUIET, '-nostdin', ...allowLists(command, input), ...inputOptions)
    }
    batch.output(command.output).outputOptions('-progress', 'pipe:2', '-nostats', ...command.outputOptions)

    await new Promise<void>((resolve, reject) => {
      let started = false
      batch.on('error', (error) => {
        if (!started) reject(report.failure(error.message))
      })
      batch.on('start', () => {
        const child = processOf(batch)
        if (child === undefined) return
        started = true
        guardAgainstOrphaning(child)
        const isAlive = (): Promise<boolean> => this.#showsLife(report, command.output)
        this.#supervise(child, command, report, isAlive).then(() => resolve(), reject)
      })
      batch.run()
    })
  }

  /** Runs ffmpeg and returns what it wrote, such as one frame. `outputOptions` must name a format with `-f`. */
  async capture(command: PipedCommand): Promise<Buffer> {
    return collect(this.#spawn(this.#paths.ffmpeg, pipedArguments(command), command, true))
  }

  /** Starts ffmpeg writing to a pipe. A pause may be the reader's own doing, so watching for stalls is left to it. */
  stream(command: PipedCommand): PipedProcess {
    return this.#spawn(this.#paths.ffmpeg, pipedArguments(command), command, false)
  }

  /** Runs ffprobe and returns what it printed. */
  async inspect(command: PipedCommand): Promise<Buffer> {
    const input = [...allowLists(command, command.input), ...(command.inputOptions ?? []), '-i', command.input]
    return collect(this.#spawn(this.#paths.ffprobe, [...QUIET, ...command.outputOptions, ...input], command, true))
  }

  /** Kills every process, and refuses new ones. */
  async close(): Promise<void> {
    this.#closing.abort(new VelourError('SERVER_BUSY', 'The server is stopping.'))
    const exits = [...this.#children].map((child) => once(child, 'close'))
    this.#children.forEach(kill)
    await Promise.allSettled(exits)
  }

  #spawn(program: string, args: string[], command: PipedCommand, killOnStall: boolean): PipedProcess {
    this.#throwIfStopped(command.signal)
    const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true })
    let bytesSeen = 0
    function isAlive(): Promise<boolean> {
      const before = bytesSeen
      bytesSeen = 'bytesRead' in child.stdout ? Number(child.stdout.bytesRead) : 0
      return Promise.resolve(!killOnStall || bytesSeen > before)
    }
    return {
      stdout: child.stdout,
      finished: this.#supervise(child, command, new FfmpegReport(inputPaths(command)), isAlive),
      suspend: suspenderOf(child),
    }
  }

  async #supervise(
    child: ChildProcess,
    command: PipedCommand,
    report: FfmpegReport,
    isAlive: () => Promise<boolean>,
  ): Promise<string | null> {
    const { signal, background } = command
    const startedAt = performance.now()
    const stop = (): void => kill(child)
    let stalled = false
    const watchdog = setInterval(() => {
      void isAlive().then((alive) => {
        stalled ||= !alive
        if (stalled) stop()
      })
    }, this.#stallMs)

    this.#children.add(child)
    child.stderr?.setEncoding('utf8').on('data', (text: string) => report.add(text))
    signal?.addEventListener('abort', stop)
    if (background) lowerPriority(child)
    if (signal?.aborted || this.#closing.signal.aborted) stop()
    try {
      const [code, killedBy] = (await once(child, 'close')) as [number | null, string | null]
      this.#throwIfStopped(signal)
      const failedRead = inputPaths(command)
        .map((input) => this.#failedReads(input, startedAt))
        .find(Boolean)
      if (failedRead) throw failedRead
      if (stalled) throw new FfmpegCutShort('UNREADABLE_MEDIA', 'ffmpeg stopped making progress')
      const failure = report.failureAtExit(code, killedBy)
      if (failure) throw failure
      return report.complaint
    } finally {
      clearInterval(watchdog)
      signal?.removeEventListener('abort', stop)
      this.#children.delete(child)
    }
  }

  /** While `+faststart` rewrites a large file ffmpeg reports nothing, but the file keeps changing. */
  async #showsLife(report: FfmpegReport, output: string): Promise<boolean> {
    const written = await fs.stat(output.replace(/^file:/, '')).catch(() => null)
    return Date.now() - Math.max(report.advancedAt, written?.mtimeMs ?? 0) < this.#stallMs
  }

  #throwIfStopped(signal: AbortSignal | undefined): void {
    signal?.throwIfAborted()
    this.#closing.signal.throwIfAborted()
  }
}

function allowLists({ formats = [] }: PipedCommand, input: string): string[] {
  // A remote file comes through loopback, and never by way of the proxy that ffmpeg would take from the environment.
  const protocols = input.startsWith('http://127.0.0.1:') ? ['http,tcp', '-http_proxy', 'none'] : ['file']
  return ['-protocol_whitelist', ...protocols, '-format_whitelist', [FORMATS, ...formats].join(',')]
}

function inputsOf(command: PipedCommand): FfmpegInput[] {
  return [command, ...(command.extraInputs ?? [])]
}

function inputPaths(command: PipedCommand): string[] {
  return inputsOf(command).map(({ input }) => input)
}

function pipedArguments(command: PipedCommand): string[] {
  const inputs = inputsOf(command).flatMap(({ input, inputOptions = [] }) => [
    ...allowLists(command, input),
    ...inputOptions,
    '-i',
    input,
  ])
  return [...QUIET, '-nostdin', ...inputs, ...command.outputOptions, 'pipe:1']
}

async function collect({ stdout, finished }: PipedProcess): Promise<Buffer> {
  // A killed process breaks its pipe, and `finished` says why.
  const [output] = await Promise.all([buffer(stdout).catch(() => Buffer.alloc(0)), finished])
  return output
}

function processOf(batch: fluent.FfmpegCommand): ChildProcess | undefined {
  return (batch as { ffmpegProc?: ChildProcess }).ffmpegProc
}

function kill(child: ChildProcess): void {
  child.kill('SIGKILL')
  // A process counts as closed only once its pipes are, and nobody may be reading this one.
  child.stdout?.destroy()
}

function lowerPriority({ pid }: ChildProcess): void {
  try {
    if (pid !== undefined) os.setPriority(pid, os.constants.priority.PRIORITY_LOW)
  } catch {
    // It has already ended.
  }
}

async function checkVersion(name: string, program: string): Promise<void> {
  const printed = await promisify(execFile)(program, ['-version'], { timeout: 60_000 }).catch(() => null)
  const problem = versionProblem(name, printed?.stdout ?? null)
  if (problem !== null) throw new VelourError('CANNOT_START', problem)
}
