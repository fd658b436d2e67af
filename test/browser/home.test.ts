// @module-tag slow
import path from 'node:path'
import type { Page } from 'playwright-core'
import { beforeAll, expect, test } from 'vitest'
import { goTo, LEAN, openSignedIn, useBrowser } from '../support/browser.ts'
import { put, tempFolder } from '../support/files.ts'
import { putVideos } from '../support/media.ts'
import { ADMIN, startQuietServer, type TestServer } from '../support/server.ts'

const FILMS = ['Anchor', 'Beacon', 'Compass']
const browser = useBrowser()
let server: TestServer
let ids: Record<string, string>

beforeAll(async () => {
  const root = await putVideos(tempFolder(), ...FILMS.map((film) => `${film} (2001).mp4`))
  await putVideos(root, 'Keepers/Keepers S01E01.mp4', 'Keepers/Keepers S01E02.mp4')
  for (const film of FILMS) put(path.join(root, `${film} (2001).nfo`), '<movie><genre>Drama</genre></movie>')
  server = await startQuietServer()
  await server.addSource(root)
  await server.idle(['METADATA'])
  const works = await server.works({ kinds: ['MOVIE', 'EPISODE'] })
  ids = Object.fromEntries(works.map((work) => [work.title, work.id]))
})

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click()
const region = (page: Page, name: string) => page.getByRole('region', { name })

test("Home's rows appear as they fill, and a dislike takes a recommendation away", async () => {
  const page = await openSignedIn(browser(), server.origin, ADMIN, LEAN)
  const rows = () => page.locator('main section').evaluateAll((all) => all.map((row) => row.ariaLabel))
  await expect.poll(rows).toEqual(['Featured', 'Recently added'])

  await page.getByRole('link', { name: 'Anchor' }).click()
  await region(page, 'More like this').getByRole('link', { name: 'Beacon' }).waitFor()
  await server.mutate('markWatched', { workId: ids['Episode 1'], watched: true })
  await press(page, 'Like')
  await press(page, 'My list')
  await goTo(page, 'Home')
  await expect.poll(rows).toEqual(['Featured', 'Next up', 'Recommended', 'My list', 'Recently added'])
  const play = region(page, 'Featured').getByRole('link', { name: 'Play' })
  expect(await play.getAttribute('href')).toBe(`/watch/${ids['Episode 2']}`)

  const beacon = region(page, 'Recommended').getByRole('listitem').filter({ hasText: 'Beacon' })
  expect(await beacon.innerText()).toContain('Anchor')
  await press(page, 'Dislike Beacon')
  await beacon.waitFor({ state: 'detached' })
  await expect.poll(() => server.work(ids.Beacon!, 'reaction')).toEqual({ reaction: 'DISLIKE' })
})

test('a playlist is made, reordered in every way, shared and deleted', { tags: 'slow' }, async () => {
  const page = await openSignedIn(browser(), `${server.origin}/work/${ids.Anchor}`, ADMIN, { serviceWorkers: 'block' })
  await press(page, 'Add to playlist')
  await press(page, 'New list')
  await page.getByLabel('Name').fill('Friday')
  await press(page, 'Create')
  await page.getByRole('button', { name: /Friday.*1 title/ }).waitFor()
  await press(page, 'Done')
  const [{ id }] = await server.gql('{ playlists { id } }')
  await server.mutate('addToPlaylist', { playlistId: id, workIds: [ids.Beacon, ids.Compass] })
  await page.goto(`${server.origin}/lists`)
  await page.getByRole('link', { name: 'Friday' }).click()

  const saved = async () => {
    const { items } = await server.gql(`{ playlist(id: "${id}") { items { nodes { work { title } } } } }`)
    return items.nodes.map((item: any) => item.work.title)
  }
  const expectOrder = async (...titles: string[]) => {
    await expect.poll(saved).toEqual(titles)
    await expect.poll(() => page.locator('ol strong').allInnerTexts()).toEqual(titles)
  }
  await page.getByLabel('Reorder Anchor').press('Space')
  await page.keyboard.press('ArrowDown')
  await page.getByText(/Anchor to position 2/).waitFor({ state: 'attached' })
  await expectOrder('Beacon', 'Anchor', 'Compass')
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Space')
  await expectOrder('Beacon', 'Compass', 'Anchor')

  await page.getByLabel('Reorder Anchor').hover()
  const devtools = await page.context().newCDPSession(page)
  const box = (await page.getByLabel('Reorder Anchor').boundingBox())!
  const touch = (type: 'touchStart' | 'touchMove', rowsUp: number) => {
    const touchPoints = [{ x: box.x + box.width / 2, y: box.y + box.height * (0.5 - 1.3 * rowsUp) }]
    return devtools.send('Input.dispatchTouchEvent', { type, touchPoints })
  }
  await touch('touchStart', 0)
  for (const rowsUp of [0.3, 0.6, 0.9, 1]) await touch('touchMove', rowsUp)
  await expect.poll(() => page.locator('ol strong').allTextContents()).toEqual(['Beacon', 'Anchor', 'Compass'])
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
  await expectOrder('Beacon', 'Anchor', 'Compass')

  await page.locator('#dnd-action-dragged-el').waitFor({ state: 'detached' })
  await press(page, 'Options for Compass')
  await press(page, 'Move to the top')
  await press(page, 'Options for Beacon')
  await press(page, 'Remove from this list')
  await expectOrder('Compass', 'Anchor')

  await press(page, 'Edit list')
  await page.getByLabel('Name').fill('Saturday')
  await page.getByRole('switch', { name: 'Shared' }).check()
  await press(page, 'Save')
  await page.getByRole('heading', { name: 'Saturday' }).waitFor()
  await page.getByText('Playlist · 2 titles · Shared').waitFor()
  await press(page, 'Edit list')
  await press(page, 'Delete this list')
  await press(page, 'Delete')
  await page.getByText('No playlists or collections yet').waitFor()
})

test('a playlist plays through, across a reload and a repeated work', async () => {
  const { id } = await server.mutate('createPlaylist', { name: 'Mixed' })
  const workIds = [ids['Episode 1'], ids.Compass, ids.Compass, ids.Anchor]
  await server.mutate('addToPlaylist', { playlistId: id, workIds })
  const page = await openSignedIn(browser(), `${server.origin}/lists/${id}`, ADMIN, LEAN)
  const playToTheEnd = async () => {
    await page.waitForFunction(() => {
      const video = document.querySelector('video')
      return video !== null && video.currentTime > 0 && !video.ended
    })
    await page.locator('video').evaluate((video: any) => (video.currentTime = video.duration - 0.1))
    return region(page, 'Up next').getByRole('heading').innerText()
  }
  await press(page, 'Play all')
  expect(await playToTheEnd()).toBe('Compass')
  await press(page, 'Play now')
  await page.waitForURL(`**/watch/${ids.Compass}`)
  await page.reload()
  expect(await playToTheEnd()).toBe('Compass')
  await press(page, 'Play now')
  expect(await playToTheEnd()).toBe('Anchor')
})

test('preferences are saved, and the theme is there before the app loads', async () => {
  const page = await openSignedIn(browser(), `${server.origin}/account`, ADMIN, { serviceWorkers: 'block' })
  const themeColour = () => page.locator('meta[name=theme-color]').getAttribute('content')
  await page.getByLabel('Quality').selectOption('Up to 720p')
  await page.getByLabel('Audio language').selectOption('Japanese')
  await page.getByLabel('Subtitle language').selectOption('English')
  await page.getByRole('switch', { name: 'Autoplay' }).uncheck()
  await press(page, 'System')
  await expect
    .poll(() => server.gql('{ viewer { preferences { maxHeight audioLanguage subtitleLanguage autoplay } } }'))
    .toEqual({ preferences: { maxHeight: 720, audioLanguage: 'ja', subtitleLanguage: 'en', autoplay: false } })
  await expect.poll(themeColour).toBe('#f6f3f7')
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect.poll(themeColour).toBe('#0f0d12')
  await press(page, 'Light')
  await expect.poll(themeColour).toBe('#f6f3f7')

  await page.route('**/*.js', (route) => route.abort())
  await page.reload()
  expect(await themeColour()).toBe('#f6f3f7')
  expect(await page.evaluate('getComputedStyle(document.documentElement).backgroundColor')).toBe('rgb(246, 243, 247)')
})
