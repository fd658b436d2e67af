import { expect, test } from 'vitest'
import {
  countPosters,
  goTo,
  INSECURE_HOST,
  LEAN,
  openPage,
  openSignedIn,
  signIn,
  useBrowser,
} from '../support/browser.ts'
import { tempFolder } from '../support/files.ts'
import { putVideos } from '../support/media.ts'
import { ADMIN, startQuietServer } from '../support/server.ts'

const browser = useBrowser()

async function serverWithFilm() {
  const server = await startQuietServer()
  await server.addSource(await putVideos(tempFolder(), 'Low Tide (2000).mkv'), { category: 'MOVIES' })
  return server
}

test('the set-up link makes the first admin, and leaves no code in the address', async () => {
  const server = await startQuietServer({ admin: null })
  const page = await openPage(browser(), LEAN)
  await page.goto(`${server.origin}/set-up#${server.app.setUpCode}`)
  await signIn(page, ADMIN)
  await page.getByRole('link', { name: 'Add a folder' }).waitFor()
  expect(page.url()).toBe(`${server.origin}/`)
})

test('without the link, set-up asks for the code and refuses a wrong one', async () => {
  const server = await startQuietServer({ admin: null })
  const page = await openPage(browser(), LEAN)
  await page.goto(server.origin)
  await page.getByLabel('Set-up code').fill('wrong')
  await page.getByLabel('Email').fill(ADMIN.email)
  await page.getByLabel('Password').fill(ADMIN.password)
  await page.keyboard.press('Enter')
  expect(await page.getByRole('alert').textContent()).toContain('code is wrong')

  await page.getByLabel('Set-up code').fill(server.app.setUpCode!)
  await page.keyboard.press('Enter')
  await page.getByRole('heading', { name: 'Home' }).waitFor()
})

test('a wrong password is explained, and the right one opens the page asked for', async () => {
  const server = await startQuietServer()
  const page = await openPage(browser(), LEAN)
  await page.goto(`${server.origin}/jobs`)
  await page.getByLabel('Email').fill(ADMIN.email)
  await page.getByLabel('Password').fill('not the password')
  await page.keyboard.press('Enter')
  expect(await page.getByRole('alert').textContent()).toMatch(/password/i)

  await page.getByText('Options for this device').click()
  await page.getByLabel('Device name').fill(' Hotel TV ')
  await page.getByLabel('Stay signed in for').selectOption('1 day')
  await page.getByRole('switch', { name: 'From here only' }).check()
  await signIn(page, ADMIN)
  await page.getByRole('heading', { name: 'Jobs', exact: true }).waitFor()
  const [made] = await server.gql('{ signIns { name boundAddress createdAt expiresAt } }')
  expect(made).toMatchObject({ name: 'Hotel TV', boundAddress: '127.0.0.1' })
  expect((Date.parse(made.expiresAt) - Date.parse(made.createdAt)) / 86_400_000).toBeCloseTo(1)
})

test('a sign-in that ends elsewhere leads back to the form', async () => {
  const server = await startQuietServer()
  const page = await openSignedIn(browser(), server.origin, ADMIN)
  await page.getByText('Nothing to watch yet').waitFor()
  await page.request.post(`${server.origin}/graphql`, { data: { query: 'mutation { signOut }' } })
  await page.getByRole('heading', { name: 'Sign in to Velour' }).waitFor()
})

test('signing out clears the library and its posters from the device', { tags: 'slow' }, async () => {
  const server = await serverWithFilm()
  const page = await openSignedIn(browser(), server.origin, ADMIN)
  const stored = async () => JSON.stringify(await page.context().storageState({ indexedDB: true }))
  const hasPosters = () => page.evaluate(`caches.has('velour-posters:/')`)
  await page.waitForFunction(() => navigator.serviceWorker.controller)
  await page.reload()
  await expect.poll(stored).toContain('Low Tide')
  await expect.poll(hasPosters).toBe(true)

  await goTo(page, 'Account')
  await page.getByRole('button', { name: 'Sign out' }).click()
  await page.getByLabel('Password').waitFor()
  expect(await stored()).not.toMatch(/Low Tide|admin@example/)
  expect(await hasPosters()).toBe(false)
})

test('an admin adds a member, who gets no admin pages or controls', { tags: 'slow' }, async () => {
  const server = await serverWithFilm()
  const member = { email: 'member@example.com', password: 'a member password' }
  const admin = await openSignedIn(browser(), `${server.origin}/people`, ADMIN, LEAN)
  await admin.getByRole('button', { name: 'Add user' }).click()
  await signIn(admin, member)
  await admin.getByRole('region', { name: 'Users' }).getByText(member.email).waitFor()

  const page = await openSignedIn(browser(), `${server.origin}/sources`, member, LEAN)
  await page.getByText('There is nothing here').waitFor()
  expect(await page.getByRole('navigation').getByRole('link').allInnerTexts()).toEqual([
    'Home',
    'Library',
    'Lists',
    'Downloads',
    'Account',
  ])
  await goTo(page, 'Home')
  await page.getByRole('link', { name: 'Low Tide' }).click()
  await page.getByRole('heading', { name: 'Versions' }).waitFor()
  expect(await page.getByRole('button', { name: /Edit|Convert/ }).count()).toBe(0)
})

test('over plain HTTP on a network, the app signs in, browses and signs out', async () => {
  const server = await serverWithFilm()
  const page = await openSignedIn(browser(), `http://${INSECURE_HOST}:${server.app.port}`, ADMIN)
  expect(await page.evaluate('isSecureContext')).toBe(false)
  await expect.poll(() => countPosters(page)).toBe(1)
  await goTo(page, 'Account')
  await page.getByRole('button', { name: 'Sign out' }).click()
  await page.getByLabel('Password').waitFor()
})
