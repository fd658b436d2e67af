// Which qualities a video is offered in.
import type { VideoStream } from '../probe.ts'
import { type Rung, RUNGS } from './picture.ts'

export interface Step {
  name: string
  rung: Rung
  /** What the picture is called: the rung's height, or the video's own where it is smaller. */
  height: number
}

/** A picture this near to a rung, such as 1920x1088 or 2048x858, goes by that rung's name. */
const NEARLY = 0.1
const SMALLEST_FIRST = Object.entries(RUNGS).toSorted(([, a], [, b]) => a.shortSide - b.shortSide)

/** The height of the 16:9 frame that the picture fills, so a 1920x800 film is 1080. */
export function nominalHeight({ displayWidth, displayHeight }: VideoStream): number {
  const height = Math.max(Math.min(displayWidth, displayHeight), (Math.max(displayWidth, displayHeight) * 9) / 16)
  const near = SMALLEST_FIRST.find(([, rung]) => Math.abs(height / rung.shortSide - 1) <= NEARLY)
  return near?.[1].shortSide ?? Math.round(height)
}

/** Largest first, from the rung that holds the whole picture. The lowest rung is offered whatever the cap. */
export function ladderFor(video: VideoStream, maxHeight: number | null = null): Step[] {
  const own = nominalHeight(video)
  const steps: Step[] = []
  for (const [name, rung] of SMALLEST_FIRST) {
    const height = Math.min(own, rung.shortSide)
    if (steps.length > 0 && height > (maxHeight ?? Infinity)) break
    steps.unshift({ name, rung, height })
    if (height === own) break
  }
  return steps
}

/** Whether a cap keeps the viewer from the video as it is. */
export function exceeds(video: VideoStream, maxHeight: number | null): boolean {
  return maxHeight !== null && nominalHeight(video) > Math.max(maxHeight, RUNGS['360p'].shortSide)
}
