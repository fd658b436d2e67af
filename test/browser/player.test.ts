import fs from 'node:fs'
import path from 'node:path'
import type { Page } from 'playwright-core'
import { beforeAll, describe, expect, test } from 'vitest'
import { openPage, openSignedIn, signIn, useBrowser } from '../support/browser.ts'
import { move, put, tempFolder } from '../support/files.ts'
import { ffmpeg } from '../support/media.ts'
import { ADMIN, startServer } from '../support/server.ts'

const H264 = ['-c:v', 'libx264', '-preset', 'ultrafast', '-pix_fmt', 'yuv420p', '-g', '24']
const FILMS = {
  DIRECT: { name: 'Direct (2001).mp4', codecs: [...H264, '-c:a', 'aac', '-movflags', '+faststart'] },
  REMUX: { name: 'Remux (2002).mkv', codecs: [...H264, '-c:a', 'ac3'] },
  TRANSCODE: { name: 'Transcode (2003).avi', codecs: ['-c:v', 'mpeg4', '-c:a', 'mp2'] },
}
/** Each colour lasts long enough for a slow machine to look at it. */
const COLOUR_SECONDS = 40
const ALL_COLOURS = ['red', 'lime', 'blue']

const browser = useBrowser()
const root = tempFolder()

function makeFilm(name: string, codecs: string[], colours = ALL_COLOURS) {
  const scenes = colours.map((colour, n) => `color=${colour}:s=160x90:r=12:d=${COLOUR_SECONDS}[s${n}];`)
  const picture = `${scenes.join('')}${colours.map((_, n) => `[s${n}]`).join('')}concat=n=${colours.length}`
  const sound = `anullsrc=r=48000:cl=mono:d=${COLOUR_SECONDS * colours.length}`
  const inputs = ['-f', 'lavfi', '-i', picture, '-f', 'lavfi', '-i', sound]
  return ffmpeg([...inputs, ...codecs, '-b:a', '32k'], path.join(root, name))
}

beforeAll(async () => {
  for (const { name, codecs } of Object.values(FILMS)) await makeFilm(name, codecs)
  await makeFilm('Parts (2004)/Parts (2004) - part1.mp4', FILMS.DIRECT.codecs, ['red'])
  await makeFilm('Parts (2004)/Parts (2004) - part2.mkv', FILMS.REMUX.codecs, ['blue'])
  await makeFilm('Spoilt (2005).mp4', FILMS.DIRECT.codecs, ['lime'])
  const whole = await makeFilm('Cut (2006).mkv', FILMS.REMUX.codecs, ['blue', 'red'])
  put(whole, fs.readFileSync(whole).subarray(0, fs.statSync(whole).size / 4))
})

/** The admin of a new server, about to watch one film. */
async function viewerOf(title: string) {
  const server = await startServer()
  await server.addSource(root, { category: 'MOVIES' })
  const [{ id }] = await server.works({ search: title })
  const url = `${server.origin}/watch/${id}`
  return {
    url,
    watch: (search = '') => openSignedIn(browser(), url + search, ADMIN),
    saveAt: (position: number) => server.mutate('saveProgress', { workId: id, position }, 'position'),
    progress: async () => (await server.work(id, 'progress { position completed }')).progress,
    position: async () => (await server.work(id, 'progress { position }')).progress?.position ?? -1,
  }
}

function look(page: Page) {
  return page.locator('video').evaluate((video: HTMLVideoElement) => {
    const canvas = new OffscreenCanvas(1, 1).getContext('2d')!
    canvas.drawImage(video, 0, 0, 1, 1)
    const pixel = canvas.getImageData(0, 0, 1, 1).data
    return {
      colour: ['red', 'lime', 'blue'].filter((_, channel) => pixel[channel]! > 128).join(),
      time: video.currentTime,
      frames: video.getVideoPlaybackQuality().totalVideoFrames,
      playing: !video.paused && !video.seeking && video.readyState >= video.HAVE_FUTURE_DATA,
    }
  })
}

/** Waits for moving pictures of this colour, and returns the time at which they were first seen. */
async function expectPlaying(page: Page, colour: string) {
  let first = await look(page)
  await expect.poll(async () => (first = await look(page))).toMatchObject({ colour, playing: true })
  await expect.poll(async () => (await look(page)).frames).toBeGreaterThan(first.frames + 2)
  await expect.poll(async () => (await look(page)).time).toBeGreaterThan(first.time)
  return first.time
}

/** Pauses, which also keeps the controls on show. */
async function pause(page: Page) {
  await page.keyboard.press('k')
  await page.getByRole('button', { name: 'play', exact: true }).waitFor()
  return (await look(page)).time
}

function press(page: Page, name: string | RegExp) {
  return page.getByRole('button', { name, exact: true }).tap()
}

async function seekTo(page: Page, fraction: number) {
  await pause(page)
  const bar = (await page.locator('media-time-range #track').boundingBox())!
  await page.touchscreen.tap(bar.x + bar.width * fraction, bar.y)
  await press(page, 'play')
}

describe.each(Object.keys(FILMS))('%s', (method) => {
  test('plays, and seeks both ways to the right picture', async () => {
    const page = await (await viewerOf(method)).watch()
    await expectPlaying(page, 'red')
    expect(await page.locator('media-controller').getAttribute('data-method')).toBe(method)

    await seekTo(page, 0.7)
    expect(await expectPlaying(page, 'blue')).toBeGreaterThan(82)
    await seekTo(page, 0.36)
    expect(await expectPlaying(page, 'lime')).toBeLessThan(80)
  })

  test('saves on pause and on leaving, and resumes on another device', async () => {
    const viewer = await viewerOf(method)
    const phone = await viewer.watch('?t=42')
    await expectPlaying(phone, 'lime')
    expect(phone.url()).toBe(viewer.url)
    const pausedAt = await pause(phone)
    await expect.poll(viewer.position).toBeCloseTo(pausedAt, 0)

    await press(phone, /seek forward/)
    await press(phone, 'Back')
    await phone.getByRole('link', { name: /Resume/ }).waitFor()
    await expect.poll(viewer.position).toBeCloseTo(pausedAt + 10, 0)

    const tablet = await viewer.watch()
    expect(await expectPlaying(tablet, 'lime')).toBeGreaterThan(pausedAt + 9.5)
  })
})

test('saves every ten seconds, and when the page goes', async () => {
  const viewer = await viewerOf('Direct')
  const page = await openPage(browser())
  await page.clock.install()
  await page.goto(viewer.url)
  await signIn(page, ADMIN)
  await expectPlaying(page, 'red')
  await page.clock.fastForward(10_000)
  await expect.poll(viewer.position).toBeGreaterThan(0)

  await page.locator('video').evaluate((video: HTMLVideoElement) => (video.currentTime = 90))
  await page.goto('about:blank')
  await expect.poll(viewer.position).toBeGreaterThanOrEqual(90)
})

test('controls hide while it plays, and the tap that brings them back presses nothing', async () => {
  const page = await (await viewerOf('Direct')).watch()
  await expectPlaying(page, 'red')
  const opacity = () => page.locator('.controls').evaluate((controls) => getComputedStyle(controls).opacity)
  await expect.poll(opacity).toBe('0')
  await page.touchscreen.tap(195, 422)
  await expect.poll(opacity).not.toBe('0')
  await expectPlaying(page, 'red')
})

test('refused autoplay leaves a play button, and saves nothing', async () => {
  const viewer = await viewerOf('Remux')
  await viewer.saveAt(50)
  const page = await openPage(browser())
  // The test browser allows autoplay, so each element's first `play` is refused here.
  await page.addInitScript(() => {
    const { play } = HTMLMediaElement.prototype
    HTMLMediaElement.prototype.play = function () {
      this.play = play
      return Promise.reject(new DOMException('No gesture', 'NotAllowedError'))
    }
  })
  await page.goto(`${viewer.url}?t=0`)
  await signIn(page, ADMIN)
  await expect.poll(() => look(page)).toMatchObject({ colour: 'red', playing: false })
  expect(await page.getByRole('status', { name: 'Loading' }).count()).toBe(0)

  await press(page, 'Back')
  await page.getByRole('link', { name: /Resume/ }).tap()
  await expect.poll(() => look(page)).toMatchObject({ colour: 'lime', playing: false })
  expect(await viewer.position()).toBe(50)
  await press(page, 'play')
  await expectPlaying(page, 'lime')
})

test('a film in parts plays through to its end', async () => {
  const viewer = await viewerOf('Parts')
  const page = await viewer.watch(`?t=${COLOUR_SECONDS - 1}`)
  await expectPlaying(page, 'blue')
  const pausedAt = await pause(page)
  await expect.poll(viewer.position).toBeCloseTo(COLOUR_SECONDS + pausedAt, 0)

  await press(page, 'Previous part')
  await expectPlaying(page, 'red')
  await pause(page)
  await press(page, 'Next part')
  await expectPlaying(page, 'blue')
  await seekTo(page, 0.96)
  await page.getByRole('heading', { name: 'The end' }).waitFor()
  await expect.poll(viewer.progress).toMatchObject({ completed: true })
  await press(page, 'Watch again')
  await expectPlaying(page, 'red')
})

test.each(['Direct', 'Transcode'])('leaving %s empties the video element', async (title) => {
  const page = await (await viewerOf(title)).watch()
  await expectPlaying(page, 'red')
  const video = await page.locator('video').evaluateHandle((element: HTMLVideoElement) => element)
  await pause(page)
  await press(page, 'Back')
  await expect.poll(() => video.evaluate((element) => element.networkState === element.NETWORK_EMPTY)).toBe(true)
})

describe('failures', () => {
  async function expectFailure(page: Page, message: RegExp) {
    expect(await page.getByRole('alert').innerText()).toMatch(message)
    expect(await page.getByRole('status', { name: 'Loading' }).count()).toBe(0)
  }

  test('a damaged file gives a message, keeps the position, and plays once it is mended', async () => {
    const viewer = await viewerOf('Spoilt')
    await viewer.saveAt(15)
    const file = path.join(root, 'Spoilt (2005).mp4')
    const aside = path.join(tempFolder(), 'whole.mp4')
    move(file, aside)
    put(file, 'not a video')
    const page = await viewer.watch()
    await expectFailure(page, /cannot be read|damaged/)

    move(aside, file)
    await press(page, 'Try again')
    expect(await expectPlaying(page, 'lime')).toBeGreaterThanOrEqual(15)
  })

  test('a file that is cut short plays up to the cut, and then gives a message', async () => {
    const viewer = await viewerOf('Cut')
    const page = await viewer.watch()
    await expectPlaying(page, 'blue')
    await page.locator('video').evaluate((video: HTMLVideoElement) => (video.playbackRate = 8))
    await expectFailure(page, /read|damaged|ends/)
    await expect.poll(viewer.position).toBeGreaterThan(10)
  })

  test("the server's reason for refusing a stream is shown", async () => {
    const viewer = await viewerOf('Direct')
    const page = await openPage(browser(), { serviceWorkers: 'block' })
    const json = { code: 'SERVER_BUSY', message: 'The server is busy.' }
    await page.route('**/stream/**', (route) => route.fulfill({ status: 503, json }))
    await page.goto(viewer.url)
    await signIn(page, ADMIN)
    await expectFailure(page, /The server is busy/)
  })

  test('a stream that never arrives gives a message', async () => {
    const viewer = await viewerOf('Direct')
    const page = await openPage(browser(), { serviceWorkers: 'block' })
    await page.clock.install()
    await page.route('**/stream/**', () => {})
    await page.goto(viewer.url)
    await Promise.all([page.waitForRequest('**/stream/**'), signIn(page, ADMIN)])
    await page.clock.runFor(60_000)
    await expectFailure(page, /stopped arriving/)

    await page.unrouteAll()
    await press(page, 'Try again')
    await expectPlaying(page, 'red')
  })
})
