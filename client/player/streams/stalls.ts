const LONGEST_STALL_SECONDS = 45

/** Calls `onStall` when the viewer has waited too long while nothing played and nothing arrived. */
export function watchForStall(
  video: HTMLVideoElement,
  options: { isAwaited: () => boolean; onStall: () => void; signal: AbortSignal },
): void {
  let lastState = ''
  let seconds = 0
  const timer = setInterval(() => {
    const state = `${video.currentTime} ${secondsBuffered(video)}`
    // Browsers put off loading in a hidden tab.
    const isStuck = state === lastState && options.isAwaited() && !document.hidden
    lastState = state
    seconds = isStuck ? seconds + 1 : 0
    if (seconds === LONGEST_STALL_SECONDS) options.onStall()
  }, 1000)
  options.signal.addEventListener('abort', () => clearInterval(timer))
}

function secondsBuffered({ buffered }: HTMLVideoElement): number {
  let seconds = 0
  for (let range = 0; range < buffered.length; range++) seconds += buffered.end(range) - buffered.start(range)
  return seconds
}
