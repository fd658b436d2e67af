import defaultFont from 'jassub/dist/default.woff2?url'
import { canBeStyled } from './choice.ts'

export interface StyledRenderer {
  adjust(delay: number, scale: number): Promise<void>
}

interface Request {
  video: HTMLVideoElement
  /** Takes the canvas. */
  layer: HTMLElement
  url: string
  fonts: string[]
  /** Removes the renderer. */
  signal: AbortSignal
}

/** Draws an ASS script with libass. Where that cannot be done, it gives nothing or throws. */
export async function renderStyled({ video, layer, url, fonts, signal }: Request): Promise<StyledRenderer | undefined> {
  const response = await fetch(url, { signal })
  const subContent = await response.text()
  if (!response.ok || !canBeStyled(subContent, fonts)) return undefined
  const { default: JASSUB } = await import('jassub')
  signal.throwIfAborted()

  const canvas = document.createElement('canvas')
  // Left to itself it fetches its default font after the first cue, which a paused picture would then lack.
  const fontUrls = [...fonts, defaultFont].map((font) => new URL(font, location.href).href)
  // Fonts come from the file alone: nothing is asked of the device or of another site.
  const jassub = new JASSUB({ video, canvas, subContent, fonts: fontUrls, queryFonts: false })
  layer.append(canvas)
  signal.addEventListener('abort', () => void jassub.destroy().catch(() => {}))
  await jassub.ready
  const styles = await jassub.renderer.getStyles()

  return {
    async adjust(delay, scale) {
      jassub.timeOffset = -delay
      await Promise.all(
        styles.map((style, n) => jassub.renderer.setStyle({ ...style, FontSize: style.FontSize * scale }, n)),
      )
      // By itself it draws only when the video shows a new frame.
      const { currentTime: mediaTime, videoWidth: width, videoHeight: height } = video
      await jassub.manualRender({ mediaTime, width, height, expectedDisplayTime: performance.now() }, true)
    },
  }
}
