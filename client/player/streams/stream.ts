import type { AudioTrackFragment, PlaybackFragment, QualityFragment } from '../../api/generated/graphql.ts'
import type { Failure } from './failures.ts'

/** One file on its way into a video element. */
export interface Stream {
  video: HTMLVideoElement
  playback: PlaybackFragment
  /** The one to keep to. Undefined for Auto. */
  quality: QualityFragment | undefined
  /** Ends all loading and listening. */
  signal: AbortSignal
  onFailure: (failure: Failure) => void
}

/** Changes an open stream. Each method says whether it could. */
export interface Switcher {
  setQuality(quality: QualityFragment | undefined): boolean
  setAudio(track: AudioTrackFragment): boolean
}
