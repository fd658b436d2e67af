import { createRequire } from 'node:module'
import { Worker } from 'node:worker_threads'
import { VelourError } from '../../errors.ts'
import { HelperThread } from '../../helper-thread.ts'
import { LIMITS } from './limits.ts'

/** Upright, with four bytes a pixel. */
export interface Pixels {
  width: number
  height: number
  data: Uint8ClampedArray
}

const IDLE_MS = 3000
const LONGEST_DECODE_MS = 120_000

// Text and not a file, since a worker can load neither TypeScript when run from source nor a file that is not built.
const WORKER_SOURCE = `
const { parentPort, workerData } = require('node:worker_threads')
console.log = () => {}
const decode = require(workerData.library)

parentPort.on('message', async ({ buffer, pixelCount }) => {
  let images
  try {
    images = await decode.all({ buffer })
    const image = images.find(({ width, height }) => width * height === pixelCount) ?? images[0]
    if (image.width * image.height > workerData.mostPixels) throw new Error('it has too many pixels')
    const pixels = await image.decode()
    parentPort.postMessage(pixels, [pixels.data.buffer])
  } catch (error) {
    parentPort.postMessage(String(error?.message ?? error))
  } finally {
    images?.dispose()
  }
})`

/** Runs libheif in a thread. WebAssembly never gives memory back, so the thread ends soon after its last picture. */
export class HeicDecoder {
  readonly #thread = new HelperThread<{ buffer: Buffer; pixelCount: number }, Pixels | string>(startWorker, IDLE_MS)

  /** One at a time. `pixelCount` picks the main picture in a file that holds several. */
  async decode(buffer: Buffer, pixelCount: number): Promise<Pixels> {
    const signal = AbortSignal.timeout(LONGEST_DECODE_MS)
    const answer = await this.#thread.ask({ buffer, pixelCount }, signal).catch((error: unknown) => {
      throw signal.aborted ? new VelourError('SERVER_BUSY', 'The picture took too long to decode.') : error
    })
    if (typeof answer !== 'string') return answer
    // A damaged picture may have left the library in any state.
    this.#thread.end()
    throw new Error(answer)
  }
}

function startWorker(): Worker {
  const workerData = { library: createRequire(import.meta.url).resolve('heic-decode'), mostPixels: LIMITS.heicPixels }
  return new Worker(WORKER_SOURCE, { eval: true, execArgv: [], workerData })
}
