// @module-tag slow
import path from 'node:path'
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { countPosters, goTo, openSignedIn, useBrowser } from '../support/browser.ts'
import { put, tempFolder } from '../support/files.ts'
import { photo, zipOf } from '../support/pictures.ts'
import { ADMIN, startQuietServer } from '../support/server.ts'

const browser = useBrowser()

async function seePage(page: Page, number: number) {
  await page.getByText(`${number} / 5`).waitFor()
  const picture = page.locator(`[aria-hidden=false] img[alt="p${number}"]`)
  await expect.poll(() => picture.evaluate((image: any) => image.naturalWidth)).toBeGreaterThan(0)
}

test('a manga is read from the right, remembers its page, opens offline and can be shared', async () => {
  const entries: Record<string, Buffer | string> = {
    'ComicInfo.xml': '<ComicInfo><Manga>YesAndRightToLeft</Manga></ComicInfo>',
  }
  for (const number of [1, 2, 3, 4, 5]) entries[`p${number}.jpg`] = await photo({ width: 200, height: 300 })
  const root = tempFolder()
  put(path.join(root, 'Moonwater.cbz'), await zipOf(entries))
  let server = await startQuietServer()
  await server.addSource(root)
  const [{ id }] = await server.works({ kinds: ['GALLERY'] })
  const position = async () => (await server.work(id, 'progress { position }')).progress?.position
  await server.mutate('saveProgress', { workId: id, position: 1 }, 'position')

  const page = await openSignedIn(browser(), `${server.origin}/work/${id}`, ADMIN, { reducedMotion: 'reduce' })
  await expect.poll(() => countPosters(page)).toBe(5)
  await page.getByRole('button', { name: 'Resume at 2' }).click()
  await seePage(page, 2)
  await page.keyboard.press('ArrowLeft')
  await seePage(page, 3)
  await page.getByRole('button', { name: 'Bookmark', exact: true }).click()
  await expect.poll(position).toBe(2)
  await page.goBack()
  await page.getByRole('button', { name: 'Bookmarks (1)' }).waitFor()
  await page.getByRole('button', { name: 'Download', exact: true }).click()
  await page.getByRole('button', { name: 'Downloaded' }).waitFor()
  await page.waitForFunction(() => navigator.serviceWorker.controller)

  await server.stop()
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache')
  await goTo(page, 'Home')
  await page.reload()
  await page.getByRole('heading', { name: 'Downloads', exact: true }).waitFor()
  await page.getByRole('link', { name: 'Moonwater' }).click()
  await page.getByRole('button', { name: 'Resume at 3' }).click()
  await page.getByRole('button', { name: 'Next' }).click()
  await seePage(page, 4)
  await page.keyboard.press('Escape')
  await page.getByRole('button', { name: 'Resume at 4' }).waitFor()
  server = await server.restart()
  await expect.poll(position).toBe(3)

  const { token } = await server.mutate('createGuestPass', { workId: id }, 'token')
  await page.context().clearCookies()
  await page.goto(`${server.origin}/guest#${token}`)
  await page.getByRole('button', { name: 'Open' }).click()
  await page.getByRole('button', { name: 'p5' }).click()
  await seePage(page, 5)

  // A swipe to the left goes back in a manga.
  await page.mouse.move(360, 420)
  await page.mouse.down()
  await page.mouse.move(20, 420, { steps: 8 })
  await page.mouse.up()
  await seePage(page, 4)

  const width = async () => (await page.locator('[aria-hidden=false] img[alt="p4"]').boundingBox())!.width
  const fitted = await width()
  await page.keyboard.down('Control')
  await expect.poll(() => page.mouse.wheel(0, -200).then(width)).toBeGreaterThan(fitted * 1.2)
  await page.keyboard.up('Control')

  await page.keyboard.press('s')
  await seePage(page, 5)
})
