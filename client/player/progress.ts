const SAVE_EVERY_MS = 10_000

/** Reports how far into its file the viewer is, now and then, and once more when `signal` aborts. */
export function keepProgress(
  video: HTMLVideoElement,
  report: (time: number) => Promise<unknown>,
  signal: AbortSignal,
): void {
  let hasPlayed = false
  let time: number | undefined
  let saved: number | undefined

  function note(): void {
    // An element that is still loading, or has been emptied, says 0.
    if (hasPlayed && video.readyState > video.HAVE_NOTHING) time = video.currentTime
  }

  function save(): void {
    note()
    // A player left paused must not undo what was watched since on another device.
    if (time === undefined || time === saved) return
    saved = time
    // After a failure, the next occasion tries again.
    report(time).catch(() => (saved = undefined))
  }

  video.addEventListener('playing', () => (hasPlayed = true), { signal })
  video.addEventListener('timeupdate', note, { signal })
  video.addEventListener('pause', save, { signal })
  video.addEventListener('ended', save, { signal })
  document.addEventListener('visibilitychange', save, { signal })
  window.addEventListener('pagehide', save, { signal })
  const timer = setInterval(save, SAVE_EVERY_MS)
  signal.addEventListener('abort', () => {
    clearInterval(timer)
    save()
  })
}
