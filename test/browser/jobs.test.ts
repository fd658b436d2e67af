// @module-tag slow
import path from 'node:path'
import { expect, test } from 'vitest'
import { goTo, LEAN, openPage, openSignedIn, signIn, useBrowser } from '../support/browser.ts'
import { tempFolder } from '../support/files.ts'
import { ffmpeg, makeClip, putVideos } from '../support/media.ts'
import { ADMIN, startQuietServer, startServer } from '../support/server.ts'

const browser = useBrowser()

test.each(['WebSocket', 'SSE'])('jobs arrive live by %s, and again after a restart', async (transport) => {
  const server = await startQuietServer()
  const page = await openPage(browser(), LEAN)
  let listening = false
  if (transport === 'SSE') {
    await page.routeWebSocket(/graphql/, (socket) => socket.close())
    page.on('response', (response) => {
      const isStream = response.headers()['content-type']?.includes('text/event-stream')
      if (isStream && response.request().postData()?.includes('dashboardUpdated')) listening = true
    })
  } else {
    page.on('websocket', (socket) => {
      socket.on('framesent', ({ payload }) => (listening ||= payload.includes('dashboardUpdated')))
    })
  }
  await page.goto(`${server.origin}/jobs`)
  await signIn(page, ADMIN)
  await page.getByText('No jobs yet').first().waitFor()
  await expect.poll(() => listening).toBe(true)

  const finished = page.getByRole('group', { name: 'Finished' })
  await server.addSource(await putVideos(tempFolder(), 'Low Tide (2000).mkv'), { name: 'Attic' })
  await finished.getByText('Scan Attic').waitFor()

  const restarted = await server.restart()
  await restarted.addSource(tempFolder(), { name: 'Cellar' })
  await finished.getByText('Scan Cellar').waitFor()
})

test(
  'a conversion shows its progress, and can be cancelled, retried and held in a paused lane',
  { tags: 'slow' },
  async () => {
    // Hours of video, made by copying, so that converting it outlasts the test on any machine.
    const root = tempFolder()
    const piece = await ffmpeg(
      ['-f', 'lavfi', '-i', 'color=s=640x360:d=20', '-c:v', 'mpeg4', '-g', '500'],
      `${root}.mkv`,
    )
    await ffmpeg(['-stream_loop', '500', '-i', piece, '-c', 'copy'], path.join(root, 'Epic (2001).mkv'))
    const server = await startServer()
    const id = await server.addSource(root)
    // A lane shows only its latest jobs, so none but the conversion may end from here on.
    await server.app.services.jobs.cancelSubject(id)

    const page = await openSignedIn(browser(), server.origin, ADMIN, LEAN)
    await page.getByRole('link', { name: 'Epic' }).click()
    await page.getByRole('button', { name: 'Convert for the web' }).click()
    await page.getByRole('button', { name: 'Start converting' }).click()
    await page.getByText('Convert Epic for the web').waitFor()
    await goTo(page, 'Manage')
    await page.getByRole('link', { name: 'Jobs' }).click()
    const row = (list: string) =>
      page.getByRole('group', { name: list }).getByRole('listitem').filter({ hasText: 'Convert Epic' })
    await row('Running')
      .getByText(/\d+% · [\d.]+× · .+\sleft/)
      .waitFor()

    await row('Running').getByRole('button', { name: 'Cancel' }).click()
    await row('Finished').getByText('Cancelled').waitFor()
    const lane = page.getByRole('region', { name: 'Conversions and pictures' })
    await lane.getByRole('button', { name: 'Pause' }).click()
    await lane.getByText('Paused.').waitFor()
    await row('Finished').getByRole('button', { name: 'Retry' }).click()
    await row('Queued').waitFor()
    await lane.getByRole('button', { name: 'Cancel all' }).click()
    await page.getByRole('button', { name: 'Cancel queued jobs' }).click()
    await row('Finished').getByRole('button', { name: 'Retry' }).click()
    await lane.getByRole('button', { name: 'Resume' }).click()
    await row('Running').getByRole('progressbar').waitFor()
  },
)

test('a finished conversion appears as another version', async () => {
  const root = tempFolder()
  await makeClip(path.join(root, 'Short (2001).avi'), { video: 'mpeg4', audio: null })
  const server = await startServer()
  await server.addSource(root)
  const page = await openSignedIn(browser(), server.origin, ADMIN, LEAN)
  await page.getByRole('link', { name: 'Short' }).click()
  await page.getByRole('button', { name: 'Convert for the web' }).click()
  await page.getByRole('button', { name: 'Start converting' }).click()
  await page.getByText('MP4 · H.264').waitFor()
})
