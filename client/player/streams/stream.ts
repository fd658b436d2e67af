/** One file on its way into a video element. */
export interface Stream {
  video: HTMLVideoElement
  url: string
  /** Seconds into the file. */
  startAt: number
  /** Ends all loading and listening. */
  signal: AbortSignal
  /** Takes a message fit to show. */
  onFailure: (message: string) => void
}
