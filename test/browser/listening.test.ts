// @module-tag slow
import fs from 'node:fs'
import path from 'node:path'
import type { Page } from 'playwright-core'
import { beforeAll, expect, test } from 'vitest'
import { goTo, LEAN, openPage, openSignedIn, useBrowser } from '../support/browser.ts'
import { put, tempFolder } from '../support/files.ts'
import { ffmpeg, putPicture, putVideos } from '../support/media.ts'
import { ADMIN, startQuietServer, type TestServer } from '../support/server.ts'
import { expectToHear, heard, openSheet, press, seekTo, sheetOf, type Take, tapOutput } from './listening-driver.ts'

/** WAV is converted by the server, and the others are played as they are. */
const GAPLESS_FORMATS = ['flac', 'mp3', 'm4a', 'opus', 'wav']
/** Seconds. The cut is on no frame's edge. */
const TONE = { length: 1.2, cut: 0.61 }
const browser = useBrowser()
const root = tempFolder()
let server: TestServer
let ids: Record<string, string>

/** Makes several files from one tone, with one process. */
function putTones(seconds: number, rate: number, outputs: [file: string, ...options: string[]][]) {
  for (const [file] of outputs) fs.mkdirSync(path.dirname(file), { recursive: true })
  const all = outputs.flatMap(([file, ...options]) => [...options, file])
  return ffmpeg(['-f', 'lavfi', '-i', `sine=f=441:r=${rate}:d=${seconds}`, ...all.slice(0, -1)], all.at(-1)!).then(
    () => {
      for (const [file] of outputs) put(file, fs.readFileSync(file))
    },
  )
}

async function makeList(name: string, ...titles: string[]) {
  const { id } = await server.mutate('createPlaylist', { name, kind: 'PLAYLIST' })
  await server.mutate('addToPlaylist', { playlistId: id, workIds: titles.map((title) => ids[title]) })
  return `${server.origin}/lists/${id}`
}

/** A starved machine drops out anywhere, so only the silence around the cut is the player's doing. */
function silenceAtJoin({ pauses }: Take) {
  const atJoin = pauses.filter(({ after }) => Math.abs(after - TONE.cut) < 0.05)
  return atJoin.reduce((total, { length }) => total + length, 0)
}

const playAll = (page: Page) => page.getByRole('button', { name: 'Play all' }).click()
const clockOf = (page: Page) =>
  page.getByRole('slider', { name: 'Position' }).getAttribute('aria-valuenow').then(Number)

beforeAll(async () => {
  const track = (album: string, name: string, ...options: string[]): [string, ...string[]] => {
    const tags = [`album=${album}`, 'artist=Gull', `title=${path.parse(name).name.slice(2)}`, `track=${name[0]}`]
    return [path.join(root, 'Gull', album, name), ...tags.flatMap((tag) => ['-metadata', tag]), ...options]
  }
  const secondHalf = `atrim=start=${TONE.cut},asetpts=N/SR/TB`
  await putTones(TONE.length, 44_100, [
    ...GAPLESS_FORMATS.flatMap((format) => [
      track(format, `1 First ${format}.${format}`, '-af', `atrim=end=${TONE.cut}`),
      track(format, `2 Second ${format}.${format}`, '-af', secondHalf),
    ]),
    track('flac', '3 Late.flac', '-af', `${secondHalf},adelay=25`),
  ])
  const books = tempFolder()
  await putTones(200, 8000, [
    track('Tides', '1 Ebb.mp3', '-metadata', 'REPLAYGAIN_TRACK_GAIN=-6.02 dB'),
    track('Tides', '2 Flood.wma', '-b:a', '24k'),
    track('Tides', '3 Lost.flac'),
    track('Tides', '4 Neap.flac', '-t', '199'),
    ...[1, 2, 3].map((n): [string, ...string[]] => [path.join(books, `Tale/Part ${n}.mp3`), '-t', `${100 + n / 10}`]),
  ])
  const verses = Array.from({ length: 19 }, (_, n) => `[${Math.floor(n / 6)}:${n % 6}0.00]Line ${n}`)
  put(path.join(root, 'Gull/Tides/1 Ebb.lrc'), verses.join('\n'))
  await putPicture(path.join(root, 'Gull/Tides/cover.jpg'), 'teal')

  server = await startQuietServer()
  await server.addSource(root, { category: 'MUSIC' })
  await server.addSource(books, { category: 'AUDIOBOOKS' })
  await server.addSource(await putVideos(tempFolder(), 'Film (2001).mp4'))
  ids = Object.fromEntries((await server.works()).map(({ title, id }) => [title, id]))
  fs.rmSync(path.join(root, 'Gull/Tides/3 Lost.flac'))
})

test('leaves under 20 ms of silence between two tracks cut from one tone', async () => {
  for (const format of GAPLESS_FORMATS) await makeList(`In ${format}`, `First ${format}`, `Second ${format}`)
  await makeList('With a gap', 'First flac', 'Late')
  const page = await openSignedIn(browser(), `${server.origin}/lists`, ADMIN, {
    ...LEAN,
    bypassCSP: true,
  })
  let readMeter: Awaited<ReturnType<typeof tapOutput>> | undefined

  /** A real track leaves a minute to fetch the next, so these are held at their start until that is done. */
  async function hear() {
    await page.evaluate(() => {
      const hold = ({ target }: Event) => (target as HTMLAudioElement).pause()
      document.addEventListener('play', hold, { capture: true, once: true })
    })
    await playAll(page)
    await expect.poll(async () => (await heard(page)).buffered).toBeGreaterThan(TONE.length - 0.05)
    readMeter ??= await tapOutput(page)
    await readMeter()
    await page.getByRole('complementary').getByRole('button', { name: 'Play', exact: true }).click()
    await expectToHear(page, { loaded: false })
    return readMeter()
  }

  for (const format of GAPLESS_FORMATS) {
    await page.getByRole('link', { name: `In ${format}` }).click()
    let take = await hear()
    // A starved machine may happen to drop out just at the join, whereas a gap is there every time.
    if (silenceAtJoin(take) >= 0.02) take = await hear()
    expect(silenceAtJoin(take), format).toBeLessThan(0.02)
    expect(Math.abs(take.sound - TONE.length), `${format}: sound lost or repeated`).toBeLessThan(0.02)
    await page.goBack()
  }

  await page.getByRole('link', { name: 'With a gap' }).click()
  expect(silenceAtJoin(await hear()), 'a gap of 25 ms is noticed').toBeGreaterThan(0.02)
})

test('plays a list with lyrics and a queue, through a reload and beside a video', { tags: 'slow' }, async () => {
  const page = await openSignedIn(browser(), await makeList('Mix', 'Ebb', 'Flood', 'Lost', 'Neap', 'Ebb'), ADMIN, LEAN)
  await playAll(page)
  await expectToHear(page, { title: 'Ebb', playing: true, volume: 0.5 })
  await goTo(page, 'Library')
  await openSheet(page)
  await page.locator('[data-bars="240"]').waitFor()
  await press(page, 'Options', 'Off', 'Lyrics', 'Line 15')
  await expectToHear(page, { playing: true, volume: 1 })
  await sheetOf(page)
    .locator('[aria-current=true]', { hasText: /Line 1[5-7]/ })
    .waitFor()
  await expect
    .poll(() => page.getByRole('region', { name: 'Lyrics' }).evaluate((panel) => panel.scrollTop))
    .toBeGreaterThan(300)

  // By now Flood lies in the buffer behind Ebb, and has to be taken out again.
  await expect.poll(async () => (await heard(page)).buffered).toBeGreaterThan(201)
  await press(page, 'Queue', 'Remove Ebb')
  await page.getByLabel('Reorder Flood').press('Enter')
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('ArrowDown')
  await expect.poll(() => sheetOf(page).locator('li b').allInnerTexts()).toEqual(['Lost', 'Neap', 'Flood'])
  await page.keyboard.press('Enter')
  await page.getByRole('slider', { name: 'Position' }).press('End')
  await page.getByText(/^Skipped Lost\. .*does not exist/).waitFor()
  await expectToHear(page, { title: 'Neap', playing: true })
  await expect.poll(() => server.work(ids.Ebb!, 'progress { playCount }')).toEqual({ progress: { playCount: 1 } })

  await page.keyboard.press('n')
  await sheetOf(page).getByText(/^AAC/).waitFor()
  await seekTo(page, 0.6)
  await expect.poll(async () => (await heard(page)).time).toBeGreaterThan(120.3)
  await press(page, 'Repeat', 'Pause')
  const position = await clockOf(page)
  await page.reload()
  await openSheet(page)
  expect(await clockOf(page)).toBe(position)
  await press(page, 'Play', 'Repeat all', 'Close')
  await expectToHear(page, { title: 'Flood', playing: true })

  await page.getByRole('link', { name: /Film/ }).first().click()
  await page.getByRole('link', { name: 'Play', exact: true }).click()
  await expectToHear(page, { title: 'Film', playing: false })
  await page.goBack()
  await page.getByLabel('Audio player').getByRole('button', { name: 'Play', exact: true }).click()
  await expectToHear(page, { title: 'Flood', playing: true })
  expect(await page.locator('video').evaluateAll((all) => all.every((one) => (one as HTMLVideoElement).paused))).toBe(
    true,
  )
})

test('plays a book on one timeline, and carries on from another device', async () => {
  const workId = ids.Tale!
  const save = (position: number) => server.mutate('saveProgress', { workId, position }, 'position')
  await save(130)
  await server.mutate('setSpeed', { workId, speed: 1.5 })
  const page = await openSignedIn(browser(), `${server.origin}/watch/${workId}`, ADMIN, LEAN)
  await expectToHear(page, { title: 'Part 2', playing: true, speed: 1.5 })
  await press(page, 'Pause', /^Speed/, '2×', 'Previous chapter', 'Back 15 seconds')
  await expectToHear(page, { title: 'Part 1', speed: 2 })
  expect(await clockOf(page)).toBe(85)

  await press(page, 'Bookmarks')
  await page.getByLabel('Note').fill('The <b>storm</b>')
  await press(page, 'Add bookmark', 'Sleep timer', 'End of chapter')
  await seekTo(page, 0.99)
  await press(page, 'Play')
  await expectToHear(page, { title: 'Part 2', playing: false })
  await expect
    .poll(() => server.work(workId, 'speed markers { note } progress { position }'))
    .toEqual({
      speed: 2,
      markers: [{ note: 'The <b>storm</b>' }],
      progress: { position: expect.closeTo(100, 0) },
    })

  await save(230)
  await press(page, 'Play')
  await expectToHear(page, { title: 'Part 3', playing: true })
  await press(page, 'Bookmarks', /^The <b>storm/)
  await expectToHear(page, { title: 'Part 1', playing: true })
})

test('plays for a guest', async () => {
  const { token } = await server.mutate('createGuestPass', { workId: ids.Flood }, 'token')
  const page = await openPage(browser(), LEAN)
  await page.goto(`${server.origin}/guest#${token}`)
  await page.getByRole('button', { name: 'Open' }).click()
  await expectToHear(page, { title: 'Flood', playing: true })
})

test('plays downloads with no server, and sends their progress later', { tags: 'slow' }, async () => {
  await server.resumeWithoutChores()
  const member = { email: 'member@example.com', password: 'a member password' }
  const { token } = await server.addMember()
  const asMember = () => server.withToken(token!)
  const { id } = await asMember().mutate('createPlaylist', { name: 'Trip', kind: 'PLAYLIST' })
  await asMember().mutate('addToPlaylist', { playlistId: id, workIds: [ids.Ebb, ids.Flood, ids.Tale] })
  const page = await openSignedIn(browser(), `${server.origin}/lists/${id}`, member, { reducedMotion: 'reduce' })
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(true)
  await page.getByRole('button', { name: 'Download' }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Download' }).click()
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  await goTo(page, 'Downloads')
  await expect.poll(() => page.getByText(/^Ready/).count()).toBe(2)

  await server.stop()
  await page.reload()
  await page.getByRole('button', { name: 'Play Tides' }).click()
  await expectToHear(page, { title: 'Ebb', playing: true })
  await openSheet(page)
  await page.locator('[data-bars="240"]').waitFor()
  await expect
    .poll(() =>
      sheetOf(page)
        .locator('img')
        .evaluate((image: HTMLImageElement) => image.naturalWidth),
    )
    .toBe(200)
  await press(page, 'Lyrics', 'Line 2')
  await page.getByRole('slider', { name: 'Position' }).press('End')
  await expectToHear(page, { title: 'Flood', playing: true })
  await press(page, 'Pause', 'Close')
  await page.getByRole('button', { name: 'Play Tides' }).click()
  await expectToHear(page, { title: 'Ebb', playing: true })
  await openSheet(page)
  await page.getByRole('slider', { name: 'Position' }).press('End')
  await expectToHear(page, { title: 'Flood', playing: true })
  await press(page, 'Close')
  await page.getByRole('button', { name: 'Play Tale' }).click()
  await expectToHear(page, { title: 'Part 1', playing: true })
  await openSheet(page)
  await press(page, 'Pause', 'Chapters', /^Part 3/)

  server = await startQuietServer({ ...server.config, port: server.app.port })
  const progressOf = async (title: string) =>
    (await asMember().work(ids[title]!, 'progress { position playCount }')).progress
  await expect.poll(() => progressOf('Tale')).toMatchObject({ position: expect.closeTo(200.5, 0) })
  await expect.poll(() => progressOf('Ebb')).toMatchObject({ playCount: 2 })
})
