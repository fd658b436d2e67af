import type { PlaybackMethod } from '../../api/generated/graphql.ts'
import { findMediaSource } from '../decoders.ts'
import { explainFailure, UNDECODABLE, UNREACHABLE } from './failures.ts'
import type { Stream } from './stream.ts'

/** Feeds the video element until the stream's signal aborts. */
export async function openStream(method: PlaybackMethod, stream: Stream): Promise<void> {
  const { video, url, startAt, signal, onFailure } = stream

  function seekToStart(): void {
    if (startAt > 0) video.currentTime = startAt
  }
  video.addEventListener('loadedmetadata', seekToStart, { once: true, signal })
  video.addEventListener('error', () => void explainFailure(url, UNDECODABLE).then(onFailure), { signal })

  if (method === 'DIRECT' || findMediaSource() === undefined) return openNatively(stream)
  const { openHls } = await import('./hls.ts').catch((cause: unknown) => {
    throw new Error(UNREACHABLE, { cause })
  })
  if (!signal.aborted) openHls(stream)
}

function openNatively({ video, url, signal }: Stream): void {
  video.src = url
  signal.addEventListener('abort', () => {
    // Without `load`, the element goes on downloading.
    video.removeAttribute('src')
    video.load()
  })
}
