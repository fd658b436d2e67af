import { expect, test } from 'vitest'
import { countPosters, LEAN, openSignedIn, useBrowser } from '../support/browser.ts'
import { tempFolder } from '../support/files.ts'
import { putVideos } from '../support/media.ts'
import { ADMIN, startQuietServer } from '../support/server.ts'
import { startTmdb, TMDB_KEY } from '../support/tmdb.ts'

const browser = useBrowser()

test('an admin adds a key and fixes a match', { tags: 'slow' }, async () => {
  const server = await startQuietServer({ tmdb: (await startTmdb()).config })
  await server.addSource(await putVideos(tempFolder(), 'Hafen (1982).mkv'))
  const page = await openSignedIn(browser(), `${server.origin}/metadata`, ADMIN, LEAN)
  await page.getByRole('button', { name: 'Add key' }).click()
  await page.getByLabel('API key').fill(TMDB_KEY)
  await page.getByRole('button', { name: 'Save' }).click()
  await page.getByRole('region', { name: 'Credits' }).getByText('otherwise approved by TMDB').waitFor()

  await page.goto(server.origin)
  await page.getByRole('link', { name: /Hafen/ }).first().click()
  await page.getByRole('button', { name: 'More', exact: true }).click()
  await page.getByRole('button', { name: 'Fix match' }).click()
  await page.getByText('Nothing found').waitFor()
  await page.getByLabel('Title or link').fill('harbour')
  await page.keyboard.press('Enter')
  const result = page.getByRole('button', { name: /Harbour 2011/ })
  await result.waitFor()
  await expect.poll(() => countPosters(page)).toBeGreaterThanOrEqual(3)
  await result.click()
  await page.getByRole('heading', { name: 'Harbour' }).waitFor()
  expect(await server.works({}, 'year match { tmdbId chosen }')).toEqual([
    { year: 2011, match: { tmdbId: '2', chosen: true } },
  ])
})
