// Turns ffmpeg processes into a rendition's segments. It works only as fast as they are taken.
import { messageOf, VelourError } from '../../errors.ts'
import { throwIfUnreachable } from '../../sources/unreachable.ts'
import type { HardwareEncoder } from '../encoders/hardware-encoder.ts'
import type { Ffmpeg, PipedProcess } from '../ffmpeg.ts'
import { type Assignment, marginsFor, mayChangeChannels, runCommand } from './arguments.ts'
import { type Box, readBoxes } from './boxes.ts'
import { Cutter, type Mishap, type Segment } from './cutter.ts'
import { timescaleOf } from './fragments.ts'
import type { Plan } from './plan.ts'

/** The index of the init segment, which every process writes first. */
export const INIT = -1

export interface Production {
  ffmpeg: Ffmpeg
  hardware: HardwareEncoder
  input: string
  plan: Plan
  signal: AbortSignal
  /** How long ffmpeg may stay silent while it is being waited for. */
  stallMs: number
  /** Hears of each process as it starts. */
  onProcess?: (started: PipedProcess) => void
}

/** An encoder is told each of its cuts, and a command line has only so much room. */
const MOST_SEGMENTS_AN_ENCODER = 900
/** Software is waiting to take over, so hardware gets less patience. */
const HARDWARE_STALL_MS = 15_000

/** Yields every segment from `first` to the end, in order, with as many processes as that takes. */
export async function* produce(production: Production, first: number): AsyncGenerator<Segment> {
  const { plan } = production
  const count = plan.timeline.starts.length
  const encodes = plan.kind === 'encoded-video'
  const margins = marginsFor(plan)
  let hardware = encodes && plan.hardware ? production.hardware.usable : null
  let hardwareFault: string | null = null
  let next = first
  let steady = false

  function onSegment(): void {
    // Only now that software has managed is it clear that the file was not to blame.
    if (hardwareFault !== null) production.hardware.reportFailure(hardwareFault)
    hardwareFault = null
  }

  while (next < count) {
    const last = Math.min(count, encodes ? next + MOST_SEGMENTS_AN_ENCODER : count) - 1
    const assignment = { first: next, last, margin: margins[0] ?? 0, steady, hardware }
    const ending: Ending = yield* runOnce(production, assignment, onSegment)
    next = ending.next
    if (next > last) continue

    if (ending.mishap === 'late') margins.shift()
    else if (hardware !== null) {
      hardware = null
      hardwareFault = ending.failed ? ending.complaint : null
    } else if (!steady && seemsUneven(plan, ending)) steady = true
    else throw damaged(ending.complaint ?? 'it ends too soon')
  }
}

function seemsUneven(plan: Plan, { failed, mishap, complaint }: Ending): boolean {
  if (failed) return mayChangeChannels(plan)
  // Video that ends early without a complaint is not damaged: it is merely shorter than its sound.
  return plan.kind === 'encoded-video' && (mishap === 'hole' || complaint === null)
}

interface Ending {
  /** The first segment that was not made. */
  next: number
  mishap: Mishap | null
  complaint: string | null
  /** The process crashed, hung or gave up. */
  failed: boolean
}

async function* runOnce(
  production: Production,
  assignment: Assignment,
  onSegment: () => void,
): AsyncGenerator<Segment, Ending> {
  const { ffmpeg, input, plan } = production
  const stallMs = Math.min(production.stallMs, assignment.hardware === null ? Infinity : HARDWARE_STALL_MS)
  const done = new AbortController()
  const signal = AbortSignal.any([production.signal, done.signal])
  const started = ffmpeg.stream({ ...runCommand(input, plan, assignment), signal })
  production.onProcess?.(started)
  const exit = started.finished.then(
    (complaint) => ({ complaint, failed: false, error: null }),
    (error: unknown) => ({ complaint: messageOf(error), failed: true, error }),
  )
  const onStall = (): void => done.abort(new Error('ffmpeg stopped making progress'))

  try {
    let cutter: Cutter | null = null
    let previous: Box | null = null
    for await (const box of readBoxes(watched(started.stdout, stallMs, onStall))) {
      if (previous !== null && box.type === 'moov') {
        const init = Buffer.concat([previous.bytes, box.bytes])
        cutter = new Cutter(plan, assignment, timescaleOf(init))
        yield { index: INIT, bytes: init }
      } else if (previous !== null && cutter !== null && box.type === 'mdat') {
        const segments = cutter.add(previous.bytes, box.bytes)
        if (segments.length > 0) onSegment()
        yield* segments
        if (cutter.mishap !== null) return { next: cutter.next, mishap: cutter.mishap, complaint: null, failed: false }
      }
      previous = box
    }

    const { complaint, failed, error } = await exit
    production.signal.throwIfAborted()
    throwIfUnreachable(error)
    cutter ??= new Cutter(plan, assignment, 1)
    // What a process that was killed left unfinished is no segment.
    if (!failed) yield* cutter.finish(complaint !== null)
    return { next: cutter.next, mishap: cutter.mishap, complaint, failed }
  } finally {
    done.abort()
    await exit
  }
}

/** Times only the waits for output, and not the pauses of whoever takes it. */
async function* watched(output: AsyncIterable<Buffer>, stallMs: number, onStall: () => void): AsyncGenerator<Buffer> {
  let timer = setTimeout(onStall, stallMs)
  try {
    for await (const chunk of output) {
      clearTimeout(timer)
      yield chunk
      timer = setTimeout(onStall, stallMs)
    }
  } catch {
    // The pipe breaks when the process is killed, and its exit says why.
  } finally {
    clearTimeout(timer)
  }
}

function damaged(cause: string): VelourError {
  return new VelourError('UNREADABLE_MEDIA', `This part of the file cannot be played. It may be damaged: ${cause}`)
}
