// @module-tag slow
import fs from 'node:fs'
import path from 'node:path'
import type { Page } from 'playwright-core'
import { beforeAll, expect, test } from 'vitest'
import { goTo, LEAN, openSignedIn, useBrowser } from '../support/browser.ts'
import { put, tempFolder } from '../support/files.ts'
import { putVideos } from '../support/media.ts'
import { ADMIN, startServer, type TestServer } from '../support/server.ts'

const browser = useBrowser()
let server: TestServer
let films: string
let filmsId: string

beforeAll(async () => {
  server = await startServer()
  const names = [
    'Low Tide (2000)',
    'Static (2002)',
    'Ember (2012)',
    'Glut (2013)',
    'Harbour (2005)',
    'Lantern (2009)',
    'Gone (1990)',
    'Scraps',
  ]
  films = await putVideos(tempFolder(), ...names.map((name) => `${name}.mkv`))
  put(path.join(films, 'Hafen (1975).mkv'), fs.readFileSync(path.join(films, 'Harbour (2005).mkv')))
  put(path.join(films, 'Laterne (1979).mkv'), fs.readFileSync(path.join(films, 'Lantern (2009).mkv')))
  put(path.join(films, 'Hollow (2001).mkv'), '')
  const shows = await putVideos(
    tempFolder(),
    'Keepers/Season 1/Keepers S01E01 - Arrival.mkv',
    'Keepers/Season 2/Keepers S02E01 - Landfall.mkv',
  )
  filmsId = await server.addSource(films, { name: 'Cinema', category: 'MOVIES', makesPreviews: false })
  await server.addSource(shows, { name: 'Telly', category: 'SHOWS', makesPreviews: false })
  const details = {
    overview: 'The sea goes out.',
    genres: ['Drama'],
    credits: [{ name: 'Director One', role: 'DIRECTOR' }],
  }
  await server.mutate('updateWork', { id: (await find('Low Tide')).id, ...details })
})

const open = (address: string) => openSignedIn(browser(), server.origin + address, ADMIN, LEAN)
const titlesOn = (page: Page) => page.locator('main a .title').allInnerTexts()
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last().click()
const follow = (page: Page, name: string) => page.getByRole('main').getByRole('link', { name }).click()
const find = async (search: string) => (await server.works({ search }, 'id lockedFields files { path }'))[0]

async function submit(page: Page, name: string) {
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click()
  await page.getByRole('dialog').waitFor({ state: 'detached' })
}

test(
  'filters live in the address and come off as chips, and a work links to its genre and people',
  { tags: 'slow' },
  async () => {
    const page = await open('/library')
    await press(page, 'Filters')
    await page.getByLabel('Source').selectOption('Cinema')
    await page.getByLabel('Genre').selectOption('Drama')
    await page.getByLabel('From year').fill('2000')
    await page.getByLabel('To year').fill('2002')
    await submit(page, 'Show titles')
    await page.waitForURL(`**/library?source=${filmsId}&genre=Drama&from=2000&to=2002`)
    await page.reload()
    await expect.poll(() => titlesOn(page)).toEqual(['Low Tide'])
    await press(page, 'Remove filter: Drama')
    await page.getByLabel('Sort by').selectOption('Year')
    await expect.poll(() => titlesOn(page)).toEqual(['Static', 'Low Tide'])

    await follow(page, 'Low Tide')
    await page.getByText('The sea goes out.').waitFor()
    expect(await page.getByRole('link', { name: 'Drama' }).getAttribute('href')).toBe('/library?genre=Drama')
    await follow(page, 'Director One')
    await expect.poll(() => titlesOn(page)).toEqual(['Low Tide'])
    expect(await page.getByLabel('Sort by').inputValue()).toBe('relevance')
  },
)

test('an edit locks only what changed, and unlocking hands the field back', async () => {
  const { id } = await find('Static')
  const page = await open(`/work/${id}`)
  await press(page, 'Edit')
  await page.getByLabel('Title', { exact: true }).fill('White Noise')
  await page.getByLabel('Rating', { exact: true }).fill('7.5')
  await press(page, 'Add a person')
  await page.getByLabel('Name').fill('Actor One')
  await submit(page, 'Save')
  await page.getByRole('heading', { name: 'White Noise' }).waitFor()
  await page.getByRole('link', { name: 'Actor One' }).waitFor()
  expect((await find('White Noise')).lockedFields.sort()).toEqual(['CREDITS', 'RATING', 'TITLE'])

  await press(page, 'Edit')
  await press(page, 'Unlock Title')
  await submit(page, 'Save')
  await page.getByRole('heading', { name: 'Static' }).waitFor()
  expect(await server.work(id, 'rating lockedFields')).toEqual({ rating: 7.5, lockedFields: ['CREDITS', 'RATING'] })
})

test(
  'works merge from the grid by touch and keyboard, and a version or a season splits off',
  { tags: 'slow' },
  async () => {
    const page = await open('/library')
    await press(page, 'Select')
    await page.getByRole('checkbox', { name: 'Glut' }).tap()
    await page.getByRole('checkbox', { name: 'Ember' }).press('Space')
    await page.getByText('2 selected').waitFor()
    await page.keyboard.press('Control+Enter')
    await page.getByRole('radio', { name: 'Ember' }).check()
    await submit(page, 'Merge')
    await follow(page, 'Ember')
    expect((await find('Ember')).files).toHaveLength(2)

    await press(page, 'Split')
    await page.getByRole('checkbox', { name: 'Glut (2013).mkv' }).check()
    await submit(page, 'Split off')
    await page.getByRole('heading', { level: 1, name: 'Glut' }).waitFor()
    expect((await find('Ember')).files).toEqual([{ path: 'Ember (2012).mkv' }])

    await page.goto(`${server.origin}/work/${(await find('Keepers')).id}`)
    await press(page, 'Edit season')
    await page.getByLabel('Title', { exact: true }).fill('The First Winter')
    await submit(page, 'Save')
    await page.getByRole('button', { name: 'The First Winter' }).waitFor()
    await press(page, 'Split')
    await page.getByRole('checkbox', { name: 'Season 2' }).check()
    await submit(page, 'Split off')
    await expect.poll(() => page.getByRole('heading', { level: 3 }).allInnerTexts()).toEqual(['Landfall'])
    expect(await server.titles({ kinds: ['SERIES'] })).toHaveLength(2)
  },
)

test('review merges one proposal, dismisses another, and finds a home for an unorganised work', async () => {
  const page = await open('/manage')
  await follow(page, 'Review')
  const proposal = (text: string) => page.getByRole('article').filter({ hasText: text })
  await proposal('Harbour').getByRole('radio', { name: 'Harbour' }).check()
  await proposal('Harbour').getByRole('button', { name: 'Merge' }).click()
  await proposal('Harbour').getByText('already one title').waitFor()
  expect((await find('Harbour')).files).toHaveLength(2)
  await proposal('Lantern').getByRole('button', { name: 'Not the same' }).click()
  await proposal('Lantern').waitFor({ state: 'detached' })
  expect((await find('Lantern')).files).toHaveLength(1)

  await press(page, 'Not yet organised')
  await press(page, 'Merge Scraps')
  await page.getByRole('searchbox').fill('static')
  await page.getByRole('radio', { name: 'Static' }).check()
  await submit(page, 'Merge')
  await page.getByText('Everything is organised').waitFor()
  expect((await find('Static')).files).toHaveLength(2)
})

test('folders lead down to episodes and back, and health retries a file and cleans up another', async () => {
  const page = await open('/folders')
  for (const name of ['Telly', 'Keepers', 'Season 1']) await follow(page, name)
  await expect.poll(() => titlesOn(page)).toEqual(['Arrival'])
  await page.getByRole('navigation', { name: 'Breadcrumbs' }).getByRole('link', { name: 'Keepers' }).click()
  await page.getByRole('link', { name: 'Season 2' }).waitFor()

  await server.idle(['SCAN', 'THUMBNAILS', 'INSPECT'])
  fs.rmSync(path.join(films, 'Gone (1990).mkv'))
  await server.rescan(filmsId)
  await goTo(page, 'Manage')
  await follow(page, 'Health')
  await page.getByRole('table', { name: 'Video codec' }).getByRole('rowheader', { name: 'H.264' }).waitFor()
  await follow(page, '1 Zero-byte files')
  await page.getByText('Hollow (2001).mkv').waitFor()
  await putVideos(films, 'Hollow (2001).mkv')
  await press(page, 'Retry')
  await page.getByText('No such files').waitFor()
  await follow(page, 'Back')

  const onDisk = fs.readdirSync(films)
  await page.getByRole('link', { name: '1 Missing files' }).waitFor()
  await press(page, 'Clean up')
  await page.getByText('Cinema · Gone (1990).mkv').waitFor()
  const { cleanUpPreview } = await server.gql('{ health { cleanUpPreview { works { title } } } }')
  expect(cleanUpPreview.works).toContainEqual({ title: 'Gone' })
  await press(page, 'Forget these for good')
  await page.getByText(`Velour forgot 1 missing file and ${cleanUpPreview.works.length} title`).waitFor()
  await press(page, 'Close')
  await page.getByRole('link', { name: '0 Missing files' }).waitFor()
  expect(fs.readdirSync(films)).toEqual(onDisk)
})
