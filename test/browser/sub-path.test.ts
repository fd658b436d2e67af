import http from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { goTo, openPage, signIn, useBrowser } from '../support/browser.ts'
import { ADMIN, startServer } from '../support/server.ts'

const browser = useBrowser()

/** Serves `origin` under /velour, changing nothing but the page's base. Notes requests for anything outside it. */
async function mountUnderSubPath(origin: string, strays: string[]) {
  const proxy = http.createServer((request, response) => {
    const { url = '', method, headers } = request
    if (!url.startsWith('/velour/')) strays.push(url)
    const target = origin + url.replace('/velour', '')
    const forwarded = http.request(target, { method, headers: { ...headers, 'accept-encoding': '' } }, (reply) => {
      if (reply.headers['content-type']?.includes('text/html')) {
        response.setHeader('content-type', 'text/html')
        void text(reply).then((html) => response.end(html.replace('<base href="/">', '<base href="/velour/">')))
      } else {
        reply.pipe(response.writeHead(reply.statusCode!, reply.headers))
      }
    })
    request.pipe(forwarded).on('error', () => response.destroy())
  })
  await new Promise<void>((resolve) => proxy.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => proxy.close().closeAllConnections())
  return `http://127.0.0.1:${(proxy.address() as AddressInfo).port}/velour/`
}

test('the same build works under a sub-path', async () => {
  const strays: string[] = []
  const base = await mountUnderSubPath((await startServer()).origin, strays)
  const page = await openPage(browser())
  await page.goto(`${base}library`)
  await signIn(page, ADMIN)
  await page.getByRole('button', { name: 'Films' }).click()
  await page.waitForURL(`${base}library?kind=films`)
  await goTo(page, 'Home')
  await page.waitForURL(base)
  await page.getByText('Nothing to watch yet').waitFor()
  expect(await page.evaluate('navigator.serviceWorker.ready.then(({ scope }) => scope)')).toBe(base)
  expect(strays).toEqual([])
})
