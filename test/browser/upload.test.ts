import fs from 'node:fs'
import path from 'node:path'
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { goTo, LEAN, openSignedIn, useBrowser } from '../support/browser.ts'
import { answering } from '../support/faulty-proxy.ts'
import { put, tempFolder } from '../support/files.ts'
import { putPicture, uniqueVideo } from '../support/media.ts'
import { startNginx } from '../support/nginx.ts'
import { startS3 } from '../support/s3.ts'
import { ADMIN, startQuietServer } from '../support/server.ts'
import { filesIn, largeVideo } from '../transfers/rig.ts'

const browser = useBrowser()

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).first().click()
const choose = (page: Page, file: string) => page.locator('input[type=file]').first().setInputFiles(file)

async function drop(page: Page, file: string) {
  await page.getByRole('button', { name: 'Choose files' }).waitFor()
  const devtools = await page.context().newCDPSession(page)
  const data = { items: [], files: [file], dragOperationsMask: 1 }
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await devtools.send('Input.dispatchDragEvent', { type, x: 195, y: 300, data })
  }
}

test('a film is uploaded through a proxy that caps bodies, resumed after a reload, and played', async () => {
  const server = await startQuietServer()
  const folder = tempFolder()
  await server.addSource(folder, { name: 'Films', writable: true })
  const other = tempFolder()
  await server.addSource(other, { name: 'Archive', writable: true })
  const proxy = await startNginx(`location /media/ { proxy_pass ${server.origin}/; client_max_body_size 1m;
    proxy_set_header Host $http_host; proxy_set_header X-Forwarded-Prefix /media; proxy_buffering off; }`)
  const film = put(path.join(tempFolder(), 'Holiday (2019).mp4'), await largeVideo(3))
  const page = await openSignedIn(browser(), `${proxy.origin}/media/upload`, ADMIN, LEAN)
  // Every chunk but the first is held back.
  await page.route('**/uploads/*', (route) =>
    Number(route.request().headers()['upload-offset']) ? undefined : route.continue(),
  )

  await choose(page, film)
  await page.getByLabel('Title').fill('Our holiday')
  await press(page, 'Start upload')
  await expect.poll(async () => (await server.gql('{ uploads { received } }'))[0]?.received).toBe(1024 * 1024)
  await goTo(page, 'Library')
  await page.getByRole('link', { name: 'Uploading 1 file' }).click()
  await press(page, 'Pause')
  await page.reload()
  await page.unrouteAll()
  await page.getByText('Choose the file again to resume').waitFor()
  await choose(page, film)
  await page.getByRole('link', { name: 'Open' }).click()
  expect(fs.readFileSync(path.join(folder, 'Holiday (2019).mp4')).equals(fs.readFileSync(film))).toBe(true)
  expect(proxy.requests().filter((line) => line.startsWith('201'))).toHaveLength(1)

  await page.getByRole('heading', { name: 'Our holiday' }).waitFor()
  await press(page, 'Edit')
  const picker = page.waitForEvent('filechooser')
  await press(page, 'Upload a poster')
  await (await picker).setFiles(await putPicture(path.join(tempFolder(), 'poster.jpg'), 'red'))
  await page.getByRole('button', { name: 'Remove the poster' }).waitFor()
  await press(page, 'Close')
  await press(page, 'More')
  await press(page, 'Import')
  await page.getByLabel('Destination').selectOption({ label: 'Archive' })
  await press(page, 'Start importing')
  await page.getByText('Completed just now').waitFor()
  expect(filesIn(other)).toEqual(['Our holiday (2019)/Our holiday (2019).mp4'])
  await press(page, 'Done')

  await page.getByRole('link', { name: 'Play', exact: true }).click()
  await page.waitForFunction(() => (document.querySelector('video')?.currentTime ?? 0) > 0.2)
})

test('a file goes straight to a bucket, or by tus where CORS bars that', { tags: 'slow' }, async () => {
  const [server, s3] = await Promise.all([startQuietServer(), startS3()])
  await server.addSource('bucket', { ...s3.input('up'), writable: true })
  const page = await openSignedIn(browser(), `${server.origin}/upload`, ADMIN, LEAN)
  const byTus: string[] = []
  page.on('request', (request) => request.method() === 'PATCH' && byTus.push(request.url()))
  async function upload(name: string) {
    await drop(page, put(path.join(tempFolder(), name), await uniqueVideo('.mp4')))
    await press(page, 'Start upload')
    await page.getByRole('listitem').filter({ hasText: name }).getByText('In the library').waitFor()
  }

  await upload('Barred (2001).mp4')
  expect([byTus.length, s3.openUploads()]).toEqual([1, []])

  s3.proxy.fault = (exchange) => {
    for (const rule of ['allow-origin', 'allow-methods', 'expose-headers']) {
      exchange.response.setHeader(`access-control-${rule}`, '*')
    }
    if (exchange.request.method === 'OPTIONS') return answering(204)(exchange)
    delete exchange.request.headers.origin
    exchange.forward()
  }
  await upload('Direct (2002).mp4')
  expect(byTus).toHaveLength(1)
})
