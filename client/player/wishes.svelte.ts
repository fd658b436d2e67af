import type {
  AudioTrackFragment,
  PlaybackFragment,
  PlaybackMethod,
  QualityFragment,
  StartPlaybackInput,
} from '../api/generated/graphql.ts'
import { qualitiesOnOffer } from './qualities.ts'

/** What the viewer has chosen, and what has failed. It shapes each request, so that a restart loses none of it. */
export class Wishes {
  /** Undefined for Auto. */
  quality: QualityFragment | undefined = $state.raw()
  /** What there is to choose from. */
  qualities: QualityFragment[] = $state.raw([])
  /** The height that the server was told not to exceed. */
  maxHeight: number | undefined
  audioTrack: number | undefined = $state()
  /** Of the chosen track. Unlike its index, it means something in the next file. */
  audioLanguage: string | null = null
  burnSubtitle: string | undefined = $state()
  failedMethods: PlaybackMethod[] = $state.raw([])

  get input(): Pick<StartPlaybackInput, 'maxHeight' | 'audioTrack' | 'burnSubtitle'> {
    return { maxHeight: this.maxHeight, audioTrack: this.audioTrack, burnSubtitle: this.burnSubtitle }
  }

  /** The track in the chosen language, if this playback would start on another. */
  betterAudioIn({ audioTracks }: PlaybackFragment): AudioTrackFragment | undefined {
    if (this.audioTrack !== undefined || this.audioLanguage === null) return undefined
    const matches = audioTracks.filter(({ language }) => language === this.audioLanguage)
    return matches.some(({ selected }) => selected) ? undefined : matches[0]
  }

  /** A capped playback lists nothing above its cap, and the viewer must be able to go back up. */
  noteQualities(playback: PlaybackFragment): void {
    if (this.maxHeight === undefined || this.qualities.length === 0) this.qualities = qualitiesOnOffer(playback)
  }

  /** Drops whatever holds for one file only. */
  leaveFile(): void {
    this.audioTrack = undefined
    this.burnSubtitle = undefined
    this.failedMethods = []
    this.qualities = []
    if (this.quality?.original) {
      this.quality = undefined
      this.maxHeight = undefined
    }
  }
}
