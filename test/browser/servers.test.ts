// @module-tag slow
import { expect, test } from 'vitest'
import { LEAN, openSignedIn, useBrowser } from '../support/browser.ts'
import { tempFolder } from '../support/files.ts'
import { putVideos } from '../support/media.ts'
import { IMPATIENT, invite } from '../support/peers.ts'
import { ADMIN, startQuietServer } from '../support/server.ts'

const browser = useBrowser()

test('two servers are linked both ways in the app, and a peer’s film plays', async () => {
  const [here, there] = await Promise.all([startQuietServer(), startQuietServer(IMPATIENT)])
  await here.addSource(await putVideos(tempFolder(), 'Harbour (1982).mp4'), { name: 'Films', writable: true })
  const theirs = await there.addSource(await putVideos(tempFolder(), 'Low Tide (2000).mkv'))
  const page = await openSignedIn(browser(), `${here.origin}/servers`, ADMIN, LEAN)
  const section = (name: string) => page.getByRole('region', { name })
  const press = (name: string) => page.getByRole('dialog').getByRole('button', { name, exact: true }).click()

  await section('You share with').getByRole('button', { name: 'Invite' }).click()
  await page.getByLabel('Who it is for').fill('The Harts')
  await page.getByLabel('Films').check()
  await press('Create invite')
  await there.mutate('linkPeer', { url: here.origin, code: await page.getByLabel('Invite code').inputValue() })
  await press('Close')

  await page.getByRole('button', { name: 'Link a server' }).click()
  await page.getByLabel('Address').fill(there.origin)
  await page.getByLabel('Invite code').fill('wrong')
  await press('Link and scan')
  await page.getByText('The invite code is not valid').waitFor()
  await page.getByLabel('Invite code').fill((await invite(there, [theirs], { permissions: ['BROWSE', 'STREAM'] })).code)
  await page.getByLabel('Name').fill('Next door')
  await press('Link and scan')
  await section('Shared with you').getByText('1 file · May browse and play').waitFor()

  const sharing = section('You share with')
  await sharing.getByText('Films · May browse and play').waitFor()
  await sharing.getByRole('button', { name: 'Edit' }).click()
  await page.getByLabel('Encoders').fill('1')
  await press('Save')
  await sharing.getByText('1 encoder ·').waitFor()
  await sharing.getByRole('button', { name: 'Rotate keys' }).click()
  await sharing.getByText('New keys wait').waitFor()
  await sharing.getByRole('button', { name: 'Suspend' }).click()
  await sharing.getByRole('button', { name: 'Resume' }).waitFor()
  await sharing.getByRole('button', { name: 'Unlink' }).click()
  await press('Unlink server')
  await sharing.getByText('Nobody yet').waitFor()

  await page.goto(`${here.origin}/sources`)
  await page.getByText('Linked server · 1 file').waitFor()

  await page.goto(`${here.origin}/library`)
  await page.getByRole('button', { name: 'Select' }).click()
  const copying = section('Selection').getByRole('button', { name: /Import|Convert/ })
  await expect.poll(() => copying.count()).toBe(2)
  await page.getByRole('checkbox', { name: /Low Tide/ }).click()
  await expect.poll(() => copying.count()).toBe(0)

  const origins = new Set<string>()
  page.on('request', (request) => origins.add(new URL(request.url()).origin))
  const [work] = await here.works({ search: 'Low Tide' })
  await page.goto(`${here.origin}/work/${work.id}`)
  await page.getByRole('button', { name: 'More', exact: true }).click()
  await page.getByRole('button', { name: 'Share' }).waitFor()
  expect(await page.getByRole('button', { name: /Download|Guest pass|Import/ }).count()).toBe(0)
  await page.goto(`${here.origin}/watch/${work.id}`)
  await expect.poll(() => page.locator('video').evaluate((video: any) => video.currentTime)).toBeGreaterThan(0.2)
  expect([...origins]).toEqual([here.origin])
})
