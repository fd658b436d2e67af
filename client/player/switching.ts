// Changes are made within the stream where it allows them, and otherwise by a restart at the same position.
import type { AudioTrackFragment, QualityFragment } from '../api/generated/graphql.ts'
import type { Player } from './player.svelte.ts'

export function heardTrack({ playback, wishes }: Player): AudioTrackFragment | undefined {
  const tracks = playback?.audioTracks ?? []
  return tracks.find(({ index }) => index === wishes.audioTrack) ?? tracks.find(({ selected }) => selected)
}

export function chooseAudio(player: Player, track: AudioTrackFragment): void {
  if (track === heardTrack(player)) return
  player.wishes.audioTrack = track.index
  player.wishes.audioLanguage = track.language
  if (!player.switcher?.setAudio(track)) player.restart()
}

/** Undefined is Auto. */
export function chooseQuality(player: Player, quality: QualityFragment | undefined): void {
  const { wishes } = player
  wishes.quality = quality
  const liftsCap = quality === undefined && wishes.maxHeight !== undefined
  if (!liftsCap && player.switcher?.setQuality(quality)) return
  wishes.maxHeight = quality?.height
  player.restart()
}

export function burnIn(player: Player, subtitleKey: string | undefined): void {
  if (subtitleKey === player.wishes.burnSubtitle) return
  player.wishes.burnSubtitle = subtitleKey
  player.restart()
}
