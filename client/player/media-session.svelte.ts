import { SKIP_SECONDS } from './media.svelte.ts'
import type { Sitting } from './sitting.svelte.ts'

type Handlers = Partial<Record<MediaSessionAction, MediaSessionActionHandler>>

/** Keeps the lock screen and the media keys in step, for as long as the calling component lives. */
export function shareWithSystem(sitting: Sitting, onStop: () => void): void {
  if (!('mediaSession' in navigator)) return
  const { mediaSession } = navigator
  const { player } = sitting
  const { media } = player

  $effect(() => {
    const { heading, work } = sitting
    if (!heading) return
    const artwork = work?.poster ? [{ src: work.poster.url }] : []
    mediaSession.metadata = new MediaMetadata({ title: heading.title, artist: heading.detail, artwork })
    return () => (mediaSession.metadata = null)
  })

  $effect(() => {
    const duration = player.playback?.duration ?? 0
    mediaSession.playbackState = media.paused ? 'paused' : 'playing'
    mediaSession.setPositionState({
      duration,
      position: Math.min(media.time, duration),
      playbackRate: media.speed || 1,
    })
  })

  $effect(() => () => {
    mediaSession.playbackState = 'none'
    mediaSession.setPositionState()
  })

  $effect(() => {
    const handlers: Handlers = {
      play: () => (player.isOver ? undefined : media.play()),
      pause: () => media.video.pause(),
      stop: onStop,
      seekbackward: ({ seekOffset }) => media.skip(-(seekOffset ?? SKIP_SECONDS)),
      seekforward: ({ seekOffset }) => media.skip(seekOffset ?? SKIP_SECONDS),
      seekto: ({ seekTime }) => media.seek(seekTime ?? media.time),
      previoustrack: sitting.previous?.take,
      nexttrack: sitting.next?.take,
    }
    const actions = Object.keys(handlers) as MediaSessionAction[]
    for (const action of actions) setHandler(action, handlers[action] ?? null)
    return () => actions.forEach((action) => setHandler(action, null))
  })
}

function setHandler(action: MediaSessionAction, handler: MediaSessionActionHandler | null): void {
  try {
    navigator.mediaSession.setActionHandler(action, handler)
  } catch {
    // A browser throws for an action that it does not know.
  }
}
