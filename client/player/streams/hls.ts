import Hls, { type ErrorData, type LoadPolicy } from 'hls.js'
import type { QualityFragment } from '../../api/generated/graphql.ts'
import { explainFailure, INTERRUPTED, UNDECODABLE } from './failures.ts'
import { isRemote } from './native.ts'
import type { Stream, Switcher } from './stream.ts'

/** The level that lets hls.js choose. */
const AUTO = -1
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

export function openHls(stream: Stream): Switcher {
  const { video, playback, signal } = stream
  const hls = new Hls({
    autoStartLoad: false,
    backBufferLength: 60,
    fragLoadPolicy: SEGMENT_LOADING,
    // A manual quality stays as chosen.
    preserveManualLevelOnError: true,
  })

  /** hls.js lists the variants smallest first. */
  function levelOf(quality: QualityFragment | undefined): number {
    if (hls.levels.length !== playback.qualities.length) return AUTO
    return playback.qualities.toReversed().findIndex(({ height }) => height === quality?.height)
  }

  hls.on(Hls.Events.MANIFEST_PARSED, (_event, { firstLevel }) => {
    const chosen = levelOf(stream.quality)
    // The server has begun the first variant, and measuring bandwidth on another would start a second encoder.
    hls.startLevel = chosen === AUTO ? firstLevel : chosen
    if (chosen !== AUTO) hls.loadLevel = chosen
    hls.startLoad(playback.resumeAt)
  })
  hls.on(Hls.Events.ERROR, (_event, error) => {
    if (error.fatal) void reportFailure(stream, error)
  })
  signal.addEventListener('abort', () => hls.destroy())
  hls.attachMedia(video)
  hls.loadSource(playback.url)
  if ('ManagedMediaSource' in window && 'WebKitPlaybackTargetAvailabilityEvent' in window) offerAirPlay(stream, hls)

  return {
    setQuality(quality) {
      const level = levelOf(quality)
      if (isRemote(video) || (quality && level === AUTO)) return false
      // `nextLevel` plays on from the buffer meanwhile, which a paused picture would never get past.
      if (video.paused && quality) hls.currentLevel = level
      else hls.nextLevel = level
      return true
    },
    setAudio(track) {
      if (isRemote(video) || hls.audioTracks.length !== playback.audioTracks.length) return false
      hls.audioTrack = playback.audioTracks.indexOf(track)
      return true
    },
  }
}

/** What scripts feed cannot be sent to a receiver, so Safari is given the playlist as a second source. */
function offerAirPlay({ video, playback, signal }: Stream, hls: Hls): void {
  const source = Object.assign(document.createElement('source'), { type: 'application/x-mpegURL', src: playback.url })
  video.append(source)
  video.disableRemotePlayback = false
  const followTarget = (): void => (isRemote(video) ? hls.stopLoad() : hls.startLoad(video.currentTime))
  video.addEventListener('webkitcurrentplaybacktargetiswirelesschanged', followTarget, { signal })
  signal.addEventListener('abort', () => {
    for (const child of video.querySelectorAll('source')) child.remove()
    video.load()
  })
}

/** Loading runs ahead of the picture, so what has arrived is played first. */
async function reportFailure({ video, playback, signal, onFailure }: Stream, error: ErrorData): Promise<void> {
  if (error.type !== Hls.ErrorTypes.NETWORK_ERROR) return onFailure(UNDECODABLE)
  const failure = await explainFailure(error.frag?.url ?? error.url ?? playback.url, INTERRUPTED)
  if (video.readyState < video.HAVE_FUTURE_DATA) onFailure(failure)
  else video.addEventListener('waiting', () => onFailure(failure), { signal })
}
