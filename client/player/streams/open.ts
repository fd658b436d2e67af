import { findMediaSource } from '../decoders.ts'
import { explainFailure, INTERRUPTED, UNDECODABLE, UNREACHABLE } from './failures.ts'
import { openNatively } from './native.ts'
import type { Stream, Switcher } from './stream.ts'

/** Feeds the video element until the stream's signal aborts. */
export async function openStream(stream: Stream): Promise<Switcher | undefined> {
  const { video, playback, signal, onFailure } = stream

  function seekToStart(): void {
    if (playback.resumeAt > 0) video.currentTime = playback.resumeAt
  }
  function reportError(): void {
    const suspect = video.error?.code === MediaError.MEDIA_ERR_NETWORK ? INTERRUPTED : UNDECODABLE
    void explainFailure(playback.url, suspect).then(onFailure)
  }
  video.addEventListener('loadedmetadata', seekToStart, { once: true, signal })
  video.addEventListener('error', reportError, { signal })

  if (playback.method === 'DIRECT' || findMediaSource() === undefined) return openNatively(stream)
  const engine = await import('./hls.ts').catch(() => onFailure(UNREACHABLE))
  return engine && !signal.aborted ? engine.openHls(stream) : undefined
}
