// @module-tag slow
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { gzipSync } from 'node:zlib'
import type { Page } from 'playwright-core'
import { beforeEach, expect, test } from 'vitest'
import { goTo, LEAN, openSignedIn, useBrowser } from '../support/browser.ts'
import { tempFolder } from '../support/files.ts'
import { putVideos } from '../support/media.ts'
import { ADMIN, startQuietServer, type TestServer } from '../support/server.ts'

const browser = useBrowser()
let server: TestServer

const EPISODES = ['S01E01 - Arrival', 'S01E02 - Fog Signal', 'S02E01 - Landfall']

beforeEach(async () => {
  server = await startQuietServer()
  const films = await putVideos(tempFolder(), 'Low Tide (2000).mkv', 'Agent 007 (1962).mkv', 'Static (2002).mkv')
  const shows = await putVideos(tempFolder(), ...EPISODES.map((name) => `Keepers/Keepers ${name}.mkv`))
  await server.addSource(films, { category: 'MOVIES' })
  await server.addSource(shows, { category: 'SHOWS' })
})

const titlesOn = (page: Page) => page.locator('main a .title').allInnerTexts()

async function idOf(search: string): Promise<string> {
  return (await server.works({ search }))[0].id
}

test('kind, search and sort are kept in the address', async () => {
  const page = await openSignedIn(browser(), `${server.origin}/library`, ADMIN, LEAN)
  await page.getByRole('button', { name: 'Shows' }).click()
  await expect.poll(() => titlesOn(page)).toEqual(['Keepers'])
  await page.getByRole('searchbox').pressSequentially('fog sig')
  await expect.poll(() => titlesOn(page)).toEqual(['Fog Signal'])

  await page.getByRole('button', { name: 'Films' }).click()
  await page.getByText('No matches').waitFor()
  await page.getByRole('searchbox').fill('007')
  await page.getByLabel('Sort by').selectOption('Added')
  await page.waitForURL('**/library?kind=films&sort=added&q=007')
  await page.reload()
  await expect.poll(() => titlesOn(page)).toEqual(['Agent 007'])
  expect(await page.getByRole('searchbox').inputValue()).toBe('007')
})

test('a series lists its seasons and episodes, and resumes where the viewer stopped', async () => {
  const page = await openSignedIn(browser(), server.origin, ADMIN, LEAN)
  const episodes = () => page.getByRole('heading', { level: 3 }).allInnerTexts()
  await page.getByRole('link', { name: 'Keepers' }).click()
  await page.getByRole('link', { name: 'Play S1 E1' }).waitFor()
  expect(page.url()).toMatch(/\/work\/keepers-w\w+$/)
  await expect.poll(episodes).toEqual(['Arrival', 'Fog Signal'])
  await page.getByRole('button', { name: 'Season 2' }).click()
  await page.getByRole('heading', { name: 'Landfall' }).click()
  await page.getByRole('heading', { level: 1, name: 'Landfall' }).waitFor()

  const workId = await idOf('Landfall')
  await server.mutate('saveProgress', { workId, position: 12 }, 'position')
  await page.goBack()
  expect(await page.getByRole('link', { name: 'Resume S2 E1' }).getAttribute('href')).toBe(`/watch/${workId}`)
  await expect.poll(episodes).toEqual(['Landfall'])
  await goTo(page, 'Home')
  await page.getByRole('region', { name: 'Continue watching' }).getByText('S2 E1 · Landfall · 8 s left').waitFor()
})

test('an admin edits a title and year, and the old link still works', async () => {
  const page = await openSignedIn(browser(), `${server.origin}/work/static-2002-${await idOf('Static')}`, ADMIN, LEAN)
  await page.getByRole('button', { name: 'Edit' }).click()
  await page.getByLabel('Title', { exact: true }).fill('White Noise')
  await page.getByLabel('Year').fill('1999')
  await page.getByRole('button', { name: 'Save' }).click()
  await page.getByText('Film · 1999').waitFor()
  await page.reload()
  await page.getByRole('heading', { name: 'White Noise' }).waitFor()

  await page.goto(`${server.origin}/work/nothing-w0`)
  await page.getByText('There is nothing here').waitFor()
})

test('the first screen needs at most 120 kB of gzipped JavaScript', async () => {
  const page = await openSignedIn(browser(), server.origin, ADMIN, { serviceWorkers: 'block' })
  await page.getByText('Low Tide').first().waitFor()
  const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name))
  const scripts = [...new Set(loaded.filter((url) => url.endsWith('.js')))]
  const sizes = await Promise.all(scripts.map(async (url) => gzipSync(await server.bytes(url)).length))
  expect(scripts).not.toEqual([])
  expect(sizes.reduce((sum, size) => sum + size, 0)).toBeLessThan(120_000)
})

test('pictures that are slow to come are given up with their page', async () => {
  const page = await openSignedIn(browser(), `${server.origin}/account`, ADMIN, LEAN)
  const open = new Set<unknown>()
  await page.route('**/images/**', (route) => void open.add(route.request()))
  page.on('requestfailed', (request) => open.delete(request))
  await goTo(page, 'Library')
  await expect.poll(() => open.size).toBeGreaterThan(0)
  // Already while the next page's code is on its way, and only until it turns out that the page stays.
  await page.route('**/assets/DownloadsPage-*.js', () => {})
  await goTo(page, 'Downloads')
  await expect.poll(() => open.size).toBe(0)
  await goTo(page, 'Library')
  await expect.poll(() => open.size).toBeGreaterThan(0)
  await goTo(page, 'Account')
  await expect.poll(() => open.size).toBe(0)
})

test('no page has a serious accessibility fault', { tags: 'slow' }, async () => {
  const axe = fs.readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')
  const page = await openSignedIn(browser(), server.origin, ADMIN, LEAN)
  const pages = {
    '/': 'Low Tide',
    '/library': 'Low Tide',
    [`/work/${await idOf('Keepers')}`]: 'Episode 1',
    [`/work/${await idOf('Low Tide')}`]: 'Versions',
    '/sources?add': 'Use this folder',
    '/sources': 'Scanned',
    '/jobs': 'Finished',
    '/manage': 'Review',
    '/review': 'No duplicates',
    '/health': 'Video codec',
    '/library?watched=no': 'Low Tide',
    '/account': 'Change password',
    '/account/devices': 'This device',
    '/account/sharing': 'Invitations',
    '/people': 'Invitations',
    '/downloads': 'No downloads yet',
    '/lists': 'What you saved for later',
    '/install': 'its own icon',
    '/account/credentials': 'Keys for scripts',
    '/backups': 'No backups yet',
    '/metadata': 'Add key',
    '/audit': 'admin@example.com',
  }
  for (const [address, text] of Object.entries(pages)) {
    await page.goto(server.origin + address)
    await page.getByText(text).first().waitFor()
    await page.evaluate(axe)
    const { violations } = await page.evaluate<{ violations: { impact: string }[] }>('axe.run()')
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
    expect(serious, address).toEqual([])
  }
})

test(
  'a long grid draws only what is near, holds still during a scan, and is where it was after Back',
  { tags: 'slow' },
  async () => {
    const names = Array.from({ length: 120 }, (_, index) => `Zone ${100 + index} (2000).mkv`)
    const root = await putVideos(tempFolder(), ...names)
    const sourceId = await server.addSource(root, { category: 'MOVIES' })
    const page = await openSignedIn(browser(), `${server.origin}/library`, ADMIN, LEAN)
    const last = page.getByRole('link', { name: 'Zone 219' })
    await expect
      .poll(async () => {
        await page.evaluate('scrollTo(0, document.body.scrollHeight)')
        return last.isVisible()
      })
      .toBe(true)
    await page.evaluate('scrollTo(0, document.body.scrollHeight)')
    expect((await titlesOn(page)).length).toBeLessThan(40)
    const place = await last.boundingBox()

    await putVideos(root, 'Aardvark (2001).mkv')
    await server.rescan(sourceId)
    await last.click()
    await page.getByRole('heading', { name: 'Zone 219' }).waitFor()
    await page.goBack()
    await expect.poll(() => last.boundingBox()).toEqual(place)

    await page.evaluate('scrollTo(0, 0)')
    await page.getByRole('link', { name: 'Aardvark' }).waitFor()
  },
)
