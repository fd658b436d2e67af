import path from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { LEAN, openSignedIn, useBrowser } from '../support/browser.ts'
import { put, tempFolder } from '../support/files.ts'
import { ffmpeg, putVideos } from '../support/media.ts'
import { ADMIN, startServer, type TestServer } from '../support/server.ts'

const CHAPTERS = `;FFMETADATA1
[CHAPTER]\nTIMEBASE=1/1\nSTART=0\nEND=62\ntitle=Opening
[CHAPTER]\nTIMEBASE=1/1\nSTART=62\nEND=70\ntitle=The <b>storm</b>
`
const browser = useBrowser()
let server: TestServer

beforeAll(async () => {
  const episodes = ['Season 1/Keepers S01E01.mp4', 'Season 1/Keepers S01E02.mp4', 'Season 2/Keepers S02E01.mkv']
  const root = await putVideos(tempFolder(), ...episodes.map((name) => `Keepers/${name}`))
  const chapters = path.join(tempFolder(), 'chapters.txt')
  put(chapters, CHAPTERS)
  const inputs = ['-f', 'lavfi', '-i', 'testsrc2=s=64x36:r=2:d=70', '-i', chapters]
  await ffmpeg([...inputs, '-map_chapters', '1', '-pix_fmt', 'yuv420p'], path.join(root, 'Gale (2001).mkv'))
  server = await startServer()
  await server.addSource(root)
})

const idOf = async (search: string) => (await server.works({ search }))[0].id

test('a series is marked by episode, by season and as a whole, and is converted', { tags: 'slow' }, async () => {
  const id = (await server.works({ kinds: ['SERIES'] }))[0].id
  const page = await openSignedIn(browser(), `${server.origin}/work/${id}`, ADMIN, LEAN)
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click()
  const ticks = () => page.getByRole('region', { name: 'Episodes' }).getByRole('img', { name: 'Watched' }).count()
  await press('Watched: Episode 1')
  await expect.poll(ticks).toBe(1)
  await page.getByRole('link', { name: 'Play S1 E2' }).waitFor()
  await press('Mark season as watched')
  await expect.poll(ticks).toBe(2)
  await press('Watched')
  await expect.poll(() => server.work(id, 'watched')).toEqual({ watched: true })
  await page.getByRole('navigation').getByRole('link', { name: 'Library' }).click()
  await page.getByRole('heading', { name: 'Library' }).waitFor()
  await page.getByRole('img', { name: 'Watched' }).waitFor()
  await page.goBack()
  await press('Watched')
  await expect.poll(ticks).toBe(0)

  await press('Convert season')
  await press('Start converting')
  await page.getByText('Nothing needs converting').waitFor()
  await press('Done')
  await press('More')
  await press('Convert all episodes')
  await page.getByLabel('Watermark').selectOption('My own text')
  await page.getByLabel('Text', { exact: true }).fill('Ours')
  await press('Start converting')
  await page.getByText('3 files will be converted').waitFor()
})

test('a film lists its chapters, markers and plays, and appears in the history', async () => {
  const workId = await idOf('Gale')
  const page = await openSignedIn(browser(), `${server.origin}/history`, ADMIN, LEAN)
  await page.getByText('Nothing watched yet').waitFor()
  await server.mutate('addMarker', { workId, position: 5, note: 'Gull' })
  await server.mutate('saveProgress', { workId, position: 5 }, 'position')
  await server.mutate('saveProgress', { workId, position: 69 }, 'position')
  await page.reload()
  await page.getByRole('region', { name: 'Today' }).getByRole('link', { name: 'Gale', exact: true }).click()
  const target = (name: string) => page.getByRole('link', { name }).getAttribute('href')
  expect(await target('The <b>storm</b> 1:02')).toBe(`/watch/${workId}?t=62`)
  expect(await target('Gull 0:05')).toBe(`/watch/${workId}?t=5`)
  await page.getByText('1 play').waitFor()
})

test('a clip plays on hover, and by itself on a touch screen', { tags: 'slow' }, async () => {
  const id = await idOf('Gale')
  await expect.poll(async () => (await server.work(id, 'previewUrl')).previewUrl, { timeout: 60_000 }).toBeTruthy()
  const page = await openSignedIn(browser(), `${server.origin}/work/${id}`, ADMIN)
  await page.getByRole('button', { name: 'Stop the preview' }).click()
  expect(await page.locator('video').count()).toBe(0)

  await page.goto(`${server.origin}/library`)
  await page.getByRole('link', { name: 'Gale' }).hover()
  expect(await page.locator('video.playing').evaluate((video: any) => video.muted)).toBe(true)
  await page.mouse.move(0, 0)
  await page.locator('video').waitFor({ state: 'detached' })
})

test("a source's conversion settings are saved", async () => {
  const page = await openSignedIn(browser(), `${server.origin}/sources`, ADMIN, LEAN)
  await page.getByRole('button', { name: 'Edit' }).click()
  for (const name of ['Writable', 'Keep copies', 'Convert automatically', 'Make previews']) {
    await page.getByRole('switch', { name }).click()
  }
  await page.getByLabel('Watermark').fill('Ours')
  await page.getByRole('button', { name: 'Save' }).click()
  await expect
    .poll(() => server.gql('{ sources { autoConvert convertBeside makesPreviews watermark } }'))
    .toEqual([{ autoConvert: true, convertBeside: true, makesPreviews: false, watermark: 'Ours' }])
})
