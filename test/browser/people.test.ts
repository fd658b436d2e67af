import path from 'node:path'
import type { Page } from 'playwright-core'
import { beforeAll, expect, test } from 'vitest'
import { goTo, INSECURE_HOST, LEAN, openPage, openSignedIn, signIn, useBrowser } from '../support/browser.ts'
import { put, tempFolder } from '../support/files.ts'
import { putVideos } from '../support/media.ts'
import { ADMIN, startQuietServer, type TestServer } from '../support/server.ts'
import { expectToSee, look, pause } from './player-driver.ts'

const MEMBER = { email: 'member@example.com', password: 'a member password' }
const browser = useBrowser()
let server: TestServer
let sourceId: string
let workId: string

beforeAll(async () => {
  const root = await putVideos(tempFolder(), 'Low Tide (2000).mp4')
  put(path.join(root, 'Low Tide (2000).en.srt'), '1\n00:00:00,000 --> 00:00:20,000\nThe sea is out\n')
  server = await startQuietServer()
  sourceId = await server.addSource(root, { name: 'Vault', category: 'MOVIES', private: true, makesPreviews: false })
  workId = (await server.works())[0].id
  await server.addMember()
})

async function press(page: Page, ...names: string[]) {
  for (const name of names) await page.getByRole('button', { name, exact: true }).last().click()
}

const shownOnce = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true }).inputValue()
const stored = async (page: Page) => JSON.stringify(await page.context().storageState({ indexedDB: true }))

test(
  'an invitation makes one account with the rights on offer, which an admin then disables and removes',
  { tags: 'slow' },
  async () => {
    const admin = await openSignedIn(browser(), `http://${INSECURE_HOST}:${server.app.port}/people`, ADMIN, LEAN)
    await press(admin, 'Add group')
    await admin.getByLabel('Name').fill('Family')
    await admin.getByRole('checkbox', { name: MEMBER.email }).check()
    await press(admin, 'Save')
    await admin.getByText('1 member').waitFor()
    await press(admin, 'Invite')
    await admin.getByLabel('Who it is for').fill('A cousin')
    await admin.getByLabel('Age limit').selectOption('Up to age 12')
    await admin.getByRole('checkbox', { name: 'Family' }).check()
    await press(admin, 'Create link', 'Copy')
    await admin.getByRole('button', { name: 'Copied' }).waitFor()
    const link = await shownOnce(admin, 'Link')
    await press(admin, 'Close')

    const cousin = { email: 'cousin@example.com', password: 'a password of my own' }
    const page = await openPage(browser(), LEAN)
    await page.goto(link)
    await page.getByRole('heading', { name: 'Join Velour' }).waitFor()
    await signIn(page, cousin)
    await page.getByRole('heading', { name: 'Home' }).waitFor()
    expect(page.url()).toBe(new URL('/', link).href)

    await admin.reload()
    await admin.getByRole('region', { name: 'Users' }).getByText('Member · Up to age 12 · Family').waitFor()
    await press(admin, `Edit ${cousin.email}`)
    await admin.getByRole('switch', { name: 'Disabled' }).check()
    await press(admin, 'Save')
    await page.getByRole('heading', { name: 'Sign in to Velour' }).waitFor()
    await press(admin, `Edit ${cousin.email}`, 'Remove')
    await press(admin, 'Remove user')
    await expect.poll(() => admin.getByText(cousin.email).count()).toBe(0)

    await page.goto(link)
    await page.getByRole('heading', { name: 'Join Velour' }).waitFor()
    await page.getByLabel('Email').fill(cousin.email)
    await page.getByLabel('Password').fill(cousin.password)
    await press(page, 'Create account')
    expect(await page.getByRole('alert').textContent()).toContain('has been used')
  },
)

test(
  'a private work is granted to a member and taken back, and an owner shares their source',
  { tags: 'slow' },
  async () => {
    const admin = await openSignedIn(browser(), `${server.origin}/work/${workId}`, ADMIN, LEAN)
    await press(admin, 'More', 'Share')
    await admin.getByLabel('Email').fill(MEMBER.email)
    await admin.getByLabel('Access', { exact: true }).selectOption('Can edit')
    await press(admin, 'Share')
    await admin.getByLabel(`Access of ${MEMBER.email}`).waitFor()

    const page = await openSignedIn(browser(), `${server.origin}/work/${workId}`, MEMBER, LEAN)
    await page.getByRole('button', { name: 'Edit' }).waitFor()
    expect(await page.getByRole('button', { name: 'More' }).count()).toBe(0)
    await press(admin, `Stop sharing with ${MEMBER.email}`)
    await page.getByText('There is nothing here').waitFor()

    await server.mutate('grantAccess', { sourceId, email: MEMBER.email, level: 'OWNER' })
    await goTo(page, 'Account')
    await page.getByRole('link', { name: 'Sharing' }).click()
    await page.getByRole('button', { name: /Share.*Vault/ }).click()
    await page.getByRole('dialog').getByText('Owner').waitFor()
    expect(await page.getByLabel('Access').getByRole('option').allInnerTexts()).toEqual(['Can view', 'Can edit'])
  },
)

test('a user makes and revokes an API key, and changes their password', async () => {
  const page = await openSignedIn(browser(), `${server.origin}/account/devices`, MEMBER, LEAN)
  await press(page, 'New key')
  await page.getByLabel('Name').fill('Backup script')
  await page.getByRole('checkbox', { name: 'Stream' }).check()
  await press(page, 'Create key')
  const token = await shownOnce(page, 'Key')
  const key = server.withToken(token)
  expect(await key.gql('{ viewer { email } }')).toEqual({ email: MEMBER.email })
  await press(page, 'Close')
  await page.getByText('Read, Stream').waitFor()
  await expect.poll(() => stored(page)).toContain('Backup script')
  expect(await stored(page)).not.toContain(token)
  await press(page, 'Revoke Backup script', 'Revoke')
  await page.getByText('No keys yet').waitFor()
  await expect(key.titles()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' })

  await goTo(page, 'Account')
  await press(page, 'Change password')
  await page.getByLabel('Current password').fill(MEMBER.password)
  await page.getByLabel('New password').fill('a better password')
  await press(page, 'Save')
  await page.getByText('Changed', { exact: true }).waitFor()
  expect((await server.signIn({ ...MEMBER, password: 'a better password' })).token).toBeTruthy()
})

test('a guest with the password plays a film on one view, and leaves nothing behind', { tags: 'slow' }, async () => {
  const admin = await openSignedIn(browser(), `${server.origin}/work/${workId}`, ADMIN, LEAN)
  await press(admin, 'More', 'Guest pass')
  await admin.getByLabel('Views').fill('2')
  await admin.getByLabel('Password').fill('open sesame')
  await press(admin, 'Create link')
  const link = await shownOnce(admin, 'Link')
  const views = async () => (await server.gql('{ guestPasses { views } }'))[0].views
  const expectPlaying = (page: Page) => expect.poll(async () => (await look(page)).time).toBeGreaterThan(0)
  async function unlock(page: Page, password: string) {
    await page.getByLabel('Password').fill(password)
    await press(page, 'Open')
  }

  const page = await openPage(browser(), LEAN)
  await page.goto(link)
  await press(page, 'Open')
  await unlock(page, 'not the password')
  expect(await page.getByRole('alert').textContent()).toContain('password is wrong')
  expect(await views()).toBe(0)
  await unlock(page, 'open sesame')
  await expectPlaying(page)
  await pause(page)
  await page.getByRole('heading', { name: 'Low Tide' }).waitFor()
  expect(await page.getByRole('navigation').count()).toBe(0)
  expect(await page.getByRole('button', { name: /markers/ }).count()).toBe(0)
  await press(page, 'Subtitles')
  await page.getByRole('dialog').getByText('English').click()
  await expectToSee(page, { cues: ['The sea is out'] })
  expect(await page.getByRole('switch').count()).toBe(0)
  await page.reload()
  await press(page, 'Open')
  await expectPlaying(page)
  expect(await views()).toBe(1)
  expect(await stored(page)).not.toContain('Low Tide')

  // In a browser that is signed in, the guest is still a guest.
  await admin.goto(link)
  await press(admin, 'Open')
  await unlock(admin, 'open sesame')
  await expectPlaying(admin)
  await pause(admin)
  await admin.goto(`${server.origin}/account/sharing`)
  await admin.getByText('2 of 2 views').waitFor()
  expect(await server.work(workId, 'progress { position }')).toEqual({ progress: null })
  await press(admin, 'Revoke the pass for Low Tide', 'Revoke')
  await admin.getByRole('dialog').waitFor({ state: 'detached' })

  await page.reload()
  await press(page, 'Open')
  await page.getByRole('heading', { name: 'This viewing has ended' }).waitFor()
  await press(page, 'Open')
  await page.getByRole('heading', { name: 'This link has ended' }).waitFor()
})
