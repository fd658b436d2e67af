// Turns ffmpeg processes into a rendition's segments. It works only as fast as they are taken.
import { messageOf, VelourError } from '../../errors.ts'
import type { Ffmpeg } from '../ffmpeg.ts'
import { type Assignment, marginsFor, runArguments } from './arguments.ts'
import { type Box, readBoxes } from './boxes.ts'
import { Cutter, type Mishap, type Segment } from './cutter.ts'
import { timescaleOf } from './fragments.ts'
import type { Plan } from './plan.ts'

/** The index of the init segment, which every process writes first. */
export const INIT = -1

export interface Production {
  ffmpeg: Ffmpeg
  input: string
  plan: Plan
  signal: AbortSignal
  /** How long ffmpeg may stay silent while it is being waited for. */
  stallMs: number
}

/** An encoder is told each of its cuts, and a command line has only so much room. */
const MOST_SEGMENTS_AN_ENCODER = 900

/** Yields every segment from `first` to the end, in order, with as many processes as that takes. */
export async function* produce(production: Production, first: number): AsyncGenerator<Segment> {
  const { plan } = production
  const count = plan.timeline.starts.length
  const encodes = plan.kind === 'encoded-video'
  const margins = marginsFor(plan)
  let next = first
  let steady = false

  while (next < count) {
    const last = Math.min(count, encodes ? next + MOST_SEGMENTS_AN_ENCODER : count) - 1
    const ending: Ending = yield* runOnce(production, { first: next, last, margin: margins[0] ?? 0, steady })
    next = ending.next
    if (next > last) continue

    // Video that ends early without a complaint is not damaged: it is merely shorter than its sound.
    const lacksPicture = ending.mishap === 'hole' || ending.complaint === null
    if (ending.mishap === 'late') margins.shift()
    else if (encodes && lacksPicture && !steady) steady = true
    else throw damaged(ending.complaint ?? 'it ends too soon')
  }
}

interface Ending {
  /** The first segment that was not made. */
  next: number
  mishap: Mishap | null
  complaint: string | null
}

async function* runOnce(production: Production, assignment: Assignment): AsyncGenerator<Segment, Ending> {
  const { ffmpeg, input, plan, stallMs } = production
  const done = new AbortController()
  const signal = AbortSignal.any([production.signal, done.signal])
  const { stdout, finished } = ffmpeg.stream({ input, ...runArguments(plan, assignment), signal })
  const exit = finished.then(
    (complaint) => ({ complaint, failed: false }),
    (error: unknown) => ({ complaint: messageOf(error), failed: true }),
  )
  const onStall = (): void => done.abort(new Error('ffmpeg stopped making progress'))

  try {
    let cutter: Cutter | null = null
    let previous: Box | null = null
    for await (const box of readBoxes(watched(stdout, stallMs, onStall))) {
      if (previous !== null && box.type === 'moov') {
        const init = Buffer.concat([previous.bytes, box.bytes])
        cutter = new Cutter(plan, assignment, timescaleOf(init))
        yield { index: INIT, bytes: init }
      } else if (previous !== null && cutter !== null && box.type === 'mdat') {
        yield* cutter.add(previous.bytes, box.bytes)
        if (cutter.mishap !== null) return { next: cutter.next, mishap: cutter.mishap, complaint: null }
      }
      previous = box
    }

    const { complaint, failed } = await exit
    production.signal.throwIfAborted()
    // What a process that was killed left unfinished is no segment.
    if (failed) throw damaged(complaint ?? 'ffmpeg failed')
    cutter ??= new Cutter(plan, assignment, 1)
    yield* cutter.finish(complaint !== null)
    return { next: cutter.next, mishap: cutter.mishap, complaint }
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
