import Hls, { type ErrorData, type LoadPolicy } from 'hls.js'
import { explainFailure, INTERRUPTED, UNDECODABLE } from './failures.ts'
import type { Stream } from './stream.ts'

const RETRY = { maxNumRetry: 5, retryDelayMs: 500, maxRetryDelayMs: 4000 }

const SEGMENT_LOADING: LoadPolicy = {
  default: {
    // A segment is sent only once it is whole, and a small server is slow to encode one.
    maxTimeToFirstByteMs: 40_000,
    maxLoadTimeMs: 120_000,
    timeoutRetry: RETRY,
    errorRetry: {
      ...RETRY,
      // By itself, hls.js gives up at the first dropped connection.
      shouldRetry: (_config, count, _isTimeout, response, retry) =>
        retry || (response?.code === 0 && count < RETRY.maxNumRetry),
    },
  },
}

export function openHls(stream: Stream): void {
  const hls = new Hls({
    startPosition: stream.startAt,
    // Measuring bandwidth on another variant would start a second encoder.
    startLevel: 0,
    backBufferLength: 60,
    fragLoadPolicy: SEGMENT_LOADING,
  })
  hls.on(Hls.Events.ERROR, (_event, error) => {
    if (error.fatal) void reportFailure(stream, error)
  })
  stream.signal.addEventListener('abort', () => hls.destroy())
  hls.attachMedia(stream.video)
  hls.loadSource(stream.url)
}

/** Loading runs ahead of the picture, so what has arrived is played first. */
async function reportFailure({ video, url, signal, onFailure }: Stream, error: ErrorData): Promise<void> {
  if (error.type !== Hls.ErrorTypes.NETWORK_ERROR) return onFailure(UNDECODABLE)
  const message = await explainFailure(error.frag?.url ?? error.url ?? url, INTERRUPTED)
  if (video.readyState < video.HAVE_FUTURE_DATA) onFailure(message)
  else video.addEventListener('waiting', () => onFailure(message), { signal })
}
