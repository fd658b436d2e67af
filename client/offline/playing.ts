import { pageHref } from '../links.ts'

/** Whether a reload would interrupt someone. A paused film counts, and a silent preview does not. */
export function isPlaying(): boolean {
  const inPlayer = location.pathname.startsWith(pageHref('/watch/'))
  const elements = [...document.querySelectorAll<HTMLMediaElement>('video, audio')]
  return elements.some((media) => (inPlayer ? media.readyState > media.HAVE_NOTHING : !media.paused && !media.muted))
}
