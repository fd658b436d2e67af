export const SKIP_SECONDS = 10
export const SPEEDS = [0.5, 0.75, 1, 1.25, 1.5, 1.75, 2]

/** Streams may never finish a seek to their very end. */
const END_MARGIN_SECONDS = 0.25
const EVENTS = [
  ...['play', 'playing', 'pause', 'waiting', 'seeking', 'seeked', 'canplay', 'timeupdate', 'ratechange'],
  ...['loadedmetadata', 'resize', 'emptied'],
]

/** A video element, with its state as runes. One serves a whole sitting, since browsers grant autoplay to an element. */
export class Media {
  readonly video = document.createElement('video')
  /** Seconds into the file. */
  time = $state(0)
  paused = $state(true)
  buffering = $state(false)
  speed = $state(1)
  aspectRatio = $state(16 / 9)

  constructor() {
    this.video.playsInline = true
    this.video.preload = 'auto'
    for (const event of EVENTS) this.video.addEventListener(event, () => this.#read())
  }

  play(): void {
    // Refused autoplay leaves it paused, with the play button showing. Real failures arrive as events.
    this.video.play().catch(() => {})
    this.#read()
  }

  toggle(): void {
    if (this.video.paused) this.play()
    else this.video.pause()
  }

  seek(time: number): void {
    const { duration } = this.video
    if (Number.isFinite(duration)) this.video.currentTime = Math.max(0, Math.min(time, duration - END_MARGIN_SECONDS))
  }

  skip(seconds: number): void {
    this.seek(this.video.currentTime + seconds)
  }

  setSpeed(speed: number): void {
    // Each new stream starts at the default rate.
    this.video.defaultPlaybackRate = speed
    this.video.playbackRate = speed
  }

  #read(): void {
    const { video } = this
    this.time = video.currentTime
    this.paused = video.paused
    this.buffering = !video.paused && video.readyState < video.HAVE_FUTURE_DATA
    this.speed = video.playbackRate
    if (video.videoHeight > 0) this.aspectRatio = video.videoWidth / video.videoHeight
  }
}
