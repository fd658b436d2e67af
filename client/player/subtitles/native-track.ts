/** Lines from the bottom, for a browser that does not let a style sheet move its cues. */
const RAISED_LINE = -4

interface Original {
  cue: VTTCue
  start: number
  end: number
  line: VTTCue['line']
}

/** One `<track>`. The browser parses and draws its cues, so their text is never HTML. */
export class NativeTrack {
  readonly #element = document.createElement('track')
  readonly #removal = new AbortController()
  #originals: Original[] = []

  constructor(
    video: HTMLVideoElement,
    track: { url: string; label: string; language: string | null },
    onSettled: (hasLoaded: boolean) => void,
  ) {
    const element = this.#element
    Object.assign(element, { kind: 'subtitles', label: track.label, srclang: track.language ?? '' })
    element.onerror = () => onSettled(false)
    element.onload = () => {
      const cues = Array.from(element.track.cues ?? []) as VTTCue[]
      this.#originals = cues.map((cue) => ({ cue, start: cue.startTime, end: cue.endTime, line: cue.line }))
      onSettled(true)
    }
    this.#load(video, track.url).catch(() => this.#removal.signal.aborted || onSettled(false))
  }

  show(isShown: boolean): void {
    this.#element.track.mode = isShown ? 'showing' : 'hidden'
  }

  delay(seconds: number): void {
    for (const { cue, start, end } of this.#originals) {
      cue.startTime = start + seconds
      cue.endTime = end + seconds
    }
  }

  raise(isRaised: boolean): void {
    if (CSS.supports('selector(video::-webkit-media-text-track-container)')) return
    for (const { cue, line } of this.#originals) cue.line = isRaised && line === 'auto' ? RAISED_LINE : line
  }

  remove(): void {
    this.#removal.abort()
    URL.revokeObjectURL(this.#element.src)
    this.#element.onload = null
    this.#element.onerror = null
    this.#element.track.mode = 'disabled'
    this.#element.remove()
  }

  /** Browsers hold the picture while a track loads, so the element is given only what has already arrived. */
  async #load(video: HTMLVideoElement, url: string): Promise<void> {
    const { signal } = this.#removal
    const response = await fetch(url, { signal })
    if (!response.ok) throw new Error(`The server answered ${response.status}.`)
    const text = await response.blob()
    signal.throwIfAborted()
    this.#element.src = URL.createObjectURL(text)
    video.append(this.#element)
    this.#element.track.mode = 'hidden'
  }
}
