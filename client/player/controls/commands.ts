import { SKIP_SECONDS, SPEEDS } from '../media.svelte.ts'
import type { Sitting } from '../sitting.svelte.ts'
import { skippableAt } from '../timeline/chapters.ts'
import type { Command } from './shortcuts.ts'

const VOLUME_STEP = 0.1

interface Setting {
  sitting: Sitting
  controller: HTMLElement
  openMenu: (menu: 'markers' | 'shortcuts') => void
  key: string
}

export function perform(command: Command, { sitting, controller, openMenu, key }: Setting): void {
  const { media, playback } = sitting.player
  const { video } = media
  const changeVolume = (step: number): void =>
    request(controller, 'mediavolumerequest', Math.min(1, Math.max(0, video.volume + step)))

  const actions: Record<Command, () => void> = {
    toggle: () => media.toggle(),
    back: () => media.skip(-SKIP_SECONDS),
    forward: () => media.skip(SKIP_SECONDS),
    tenth: () => media.seek((video.duration * Number(key)) / 10),
    louder: () => changeVolume(VOLUME_STEP),
    quieter: () => changeVolume(-VOLUME_STEP),
    mute: () => request(controller, video.muted ? 'mediaunmuterequest' : 'mediamuterequest'),
    fullScreen: () => toggleFullScreen(controller),
    float: () =>
      request(controller, controller.hasAttribute('mediaispip') ? 'mediaexitpiprequest' : 'mediaenterpiprequest'),
    subtitles: () => sitting.subtitles.toggle(),
    slower: () => media.setSpeed(SPEEDS.findLast((speed) => speed < video.playbackRate) ?? video.playbackRate),
    faster: () => media.setSpeed(SPEEDS.find((speed) => speed > video.playbackRate) ?? video.playbackRate),
    skip: () => {
      const chapter = skippableAt(playback?.chapters ?? [], media.time)
      if (chapter) media.seek(chapter.end)
    },
    previous: () => sitting.previous?.take(),
    next: () => sitting.next?.take(),
    markers: () => {
      if (!sitting.isGuest) openMenu('markers')
    },
    help: () => openMenu('shortcuts'),
  }
  actions[command]()
}

export function toggleFullScreen(controller: HTMLElement): void {
  const isFull = controller.hasAttribute('mediaisfullscreen')
  request(controller, isFull ? 'mediaexitfullscreenrequest' : 'mediaenterfullscreenrequest')
}

/** media-chrome knows each browser's way of doing these, and remembers the volume. */
function request(controller: HTMLElement, type: string, detail?: number): void {
  controller.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }))
}
