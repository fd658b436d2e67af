import type { Page } from 'playwright-core'
import { expect } from 'vitest'

export function look(page: Page) {
  return page.locator('video').evaluate((video: HTMLVideoElement) => {
    const canvas = new OffscreenCanvas(1, 1).getContext('2d')!
    canvas.drawImage(video, 0, 0, 1, 1)
    const pixel = canvas.getImageData(0, 0, 1, 1).data
    const tracks = [...video.textTracks].filter(({ mode }) => mode === 'showing')
    return {
      colour: ['red', 'lime', 'blue'].filter((_, channel) => pixel[channel]! > 128).join(),
      time: video.currentTime,
      frames: video.getVideoPlaybackQuality().totalVideoFrames,
      playing: !video.paused && !video.seeking && video.readyState >= video.HAVE_FUTURE_DATA,
      height: video.videoHeight,
      speed: video.playbackRate,
      source: video.currentSrc,
      method: video.parentElement!.dataset.method,
      cues: tracks
        .flatMap((track) => [...(track.activeCues ?? [])] as VTTCue[])
        .map((cue) => cue.getCueAsHTML().textContent),
    }
  })
}

export function expectToSee(page: Page, expected: Partial<Awaited<ReturnType<typeof look>>>) {
  return expect.poll(() => look(page)).toMatchObject(expected)
}

/** Waits for moving pictures of this colour, and returns the time at which they were first seen. */
export async function expectPlaying(page: Page, colour: string) {
  let first = await look(page)
  await expect.poll(async () => (first = await look(page))).toMatchObject({ colour, playing: true })
  await expect.poll(async () => (await look(page)).frames).toBeGreaterThan(first.frames + 2)
  await expect.poll(async () => (await look(page)).time).toBeGreaterThan(first.time)
  return first.time
}

/** Pauses, which also keeps the controls on show. */
export async function pause(page: Page) {
  await page.keyboard.press('k')
  await page.getByRole('button', { name: 'play', exact: true }).waitFor()
  return (await look(page)).time
}

export async function press(page: Page, ...names: (string | RegExp)[]) {
  for (const name of names) await page.getByRole('button', { name, exact: true }).tap()
}

export async function seekTo(page: Page, fraction: number) {
  await pause(page)
  const bar = (await page.locator('media-time-range #track').boundingBox())!
  await page.touchscreen.tap(bar.x + bar.width * fraction, bar.y)
  await press(page, 'play')
}

/** Starts listening to the video, and returns a function that says whether it makes a sound. */
export async function listenTo(page: Page) {
  const ear = await page.locator('video').evaluateHandle((video: HTMLVideoElement) => {
    const context = new AudioContext()
    const analyser = context.createAnalyser()
    context.createMediaElementSource(video).connect(analyser).connect(context.destination)
    return analyser
  })
  return () =>
    ear.evaluate((analyser) => {
      const samples = new Float32Array(analyser.fftSize)
      analyser.getFloatTimeDomainData(samples)
      return samples.some((sample) => sample > 0.02)
    })
}

export async function expectFailure(page: Page, message: RegExp) {
  expect(await page.getByRole('alert').innerText()).toMatch(message)
  expect(await page.getByRole('status', { name: 'Loading' }).count()).toBe(0)
}
