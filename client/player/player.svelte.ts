import type { Api } from '../api/api.svelte.ts'
import { messageOf } from '../api/errors.ts'
import { type PlaybackFragment, StartPlaybackDocument } from '../api/generated/graphql.ts'
import { capabilitiesOf } from './capabilities.ts'
import { decodersOf } from './decoders.ts'
import { ProgressKeeper } from './progress.ts'
import { STALLED } from './streams/failures.ts'
import { openStream } from './streams/open.ts'
import { watchForStall } from './streams/stalls.ts'

/** Where to start. The server chooses whatever is left out. */
export interface Start {
  fileId?: string
  /** Seconds on the work's timeline. */
  startAt?: number
}

const BUFFERING_EVENTS = ['play', 'playing', 'pause', 'waiting', 'seeking', 'seeked', 'canplay', 'emptied']

/** Plays one work. It owns its video element, so it does not depend on the component that shows it. */
export class Player {
  readonly video = document.createElement('video')
  playback: PlaybackFragment | undefined = $state.raw()
  phase: 'starting' | 'open' | 'finished' | 'failed' = $state('starting')
  /** Why it failed, in words fit to show. */
  failure = $state('')
  #buffering = $state(false)
  readonly #api: Api
  readonly #workId: string
  readonly #progress: ProgressKeeper
  #attempt = new AbortController()
  #start: Start = {}
  #firstFileId: string | undefined

  constructor(api: Api, workId: string) {
    this.#api = api
    this.#workId = workId
    this.#progress = new ProgressKeeper(api, workId)
    this.video.playsInline = true
    this.video.preload = 'auto'
    for (const event of BUFFERING_EVENTS) this.video.addEventListener(event, () => this.#noteBuffering())
    this.video.addEventListener('ended', () => this.#playOn())
  }

  /** Whether the viewer is waiting for a picture. */
  get waiting(): boolean {
    return this.phase === 'starting' || (this.phase === 'open' && this.#buffering)
  }

  /** Replaces whatever is playing. */
  start(start: Start): void {
    this.stop()
    this.#attempt = new AbortController()
    this.#start = start
    this.#progress.position = undefined
    this.phase = 'starting'

    const { signal } = this.#attempt
    const fail = (message: string): void => {
      if (signal.aborted) return
      this.stop()
      this.failure = message
      this.phase = 'failed'
    }
    watchForStall(this.video, { isAwaited: () => this.waiting, onStall: () => fail(STALLED), signal })
    this.#open(signal, fail).catch((error: unknown) => fail(messageOf(error)))
  }

  /** Plays one part from its beginning, which is what the server makes of a position outside it. */
  startPart(fileId: string): void {
    this.start({ fileId, startAt: 0 })
  }

  startOver(): void {
    this.start({ fileId: this.#firstFileId, startAt: 0 })
  }

  /** Carries on from where it failed. */
  retry(): void {
    this.start({ ...this.#start, startAt: this.#progress.position ?? this.#start.startAt })
  }

  /** Saves the position and ends all loading. */
  stop(): void {
    this.#attempt.abort()
  }

  async #open(signal: AbortSignal, onFailure: (message: string) => void): Promise<void> {
    const { video } = this
    const input = { workId: this.#workId, ...this.#start, capabilities: capabilitiesOf(decodersOf(video)) }
    const { startPlayback: playback } = await this.#api.mutate(StartPlaybackDocument, { input })
    if (signal.aborted) return
    this.playback = playback
    if (playback.offset === 0) this.#firstFileId = playback.file.id

    // Before the stream, so that the last save still finds the element loaded.
    this.#progress.follow(video, playback.offset, signal)
    await openStream(playback.method, { video, url: playback.url, startAt: playback.resumeAt, signal, onFailure })
    if (signal.aborted) return

    // Refused autoplay leaves it paused, with the play button showing. Real failures arrive as events.
    video.play().catch(() => {})
    this.#noteBuffering()
    this.phase = 'open'
  }

  #noteBuffering(): void {
    this.#buffering = !this.video.paused && this.video.readyState < this.video.HAVE_FUTURE_DATA
  }

  #playOn(): void {
    const nextFileId = this.playback?.nextFileId
    if (nextFileId) this.startPart(nextFileId)
    else this.phase = 'finished'
  }
}
