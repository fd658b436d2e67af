import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { openPage, signIn, useBrowser } from '../support/browser.ts'
import { CLIENT, startProvider } from '../support/oidc.ts'
import { ADMIN, startServer } from '../support/server.ts'

const browser = useBrowser()
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click()

async function addAuthenticator(page: Page) {
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('WebAuthn.enable')
  const abilities = { hasResidentKey: true, hasUserVerification: true, isUserVerified: true }
  await devtools.send('WebAuthn.addVirtualAuthenticator', {
    options: { protocol: 'ctap2', transport: 'internal', ...abilities },
  })
}

test('a passkey is added, signs in, and is refused when replayed, cloned or removed', async () => {
  const server = await startServer()
  const { db } = server.app.services
  const origin = `http://localhost:${server.app.port}`
  const page = await openPage(browser(), { serviceWorkers: 'block' })
  await addAuthenticator(page)
  async function tryPasskey() {
    await page.context().clearCookies()
    await page.reload()
    await press(page, 'Sign in with a passkey')
  }

  await page.goto(`${origin}/account/credentials`)
  await signIn(page, ADMIN)
  await press(page, 'Add passkey')
  await page.getByLabel('Name', { exact: true }).fill('Phone')
  await press(page, 'Continue')
  await press(page, 'Rename Phone')
  await page.getByLabel('Name', { exact: true }).fill('My phone')
  await press(page, 'Save')
  await press(page, 'Add key')
  await page.getByLabel('Name', { exact: true }).fill('Backup script')
  await page.getByLabel('Public key').fill('11qYAYKxCrfVS_7TyWQHOg7hcvPapiMlrwIaaPcHURo')
  await press(page, 'Save key')
  await page.getByRole('button', { name: 'Remove Backup script' }).waitFor()
  await press(page, 'Remove Backup script')
  await press(page, 'Remove')
  await page.getByText('You have none yet').waitFor()

  const answer = page.waitForRequest((request) => request.postData()?.includes('signInWithPasskey') ?? false)
  await tryPasskey()
  await page.getByText(/^Used /).waitFor()
  const replay = server.stranger
  replay.headers['x-forwarded-host'] = new URL(origin).host
  const { input } = (await answer).postDataJSON().variables
  await expect(replay.mutate('signInWithPasskey', input, 'token')).rejects.toThrow('already used')
  await expect(replay.mutate('signInWithPasskey', { credential: '{}' }, 'token')).rejects.toThrow('not the JSON')

  // The authenticator is now behind, as it would be had a clone been used.
  await db.write((tx) => tx.passkey.updateMany({ data: { counter: 1000 } }))
  await tryPasskey()
  await page.getByText('That passkey does not work here').waitFor()
  await db.write((tx) => tx.passkey.updateMany({ data: { counter: 0 } }))
  await page.getByText('Options for this device').click()
  await page.getByLabel('Device name').fill('Tablet')
  await page.getByRole('switch', { name: 'From here only' }).check()
  await press(page, 'Sign in with a passkey')
  await expect.poll(() => db.read.signIn.count({ where: { name: 'Tablet', boundAddress: { not: null } } })).toBe(1)
  await press(page, 'Remove My phone')
  await press(page, 'Remove')
  await page.getByText('A passkey signs you in').waitFor()
  await tryPasskey()
  await page.getByText('That passkey does not work here').waitFor()
})

test("an IP address is offered no passkey, and a provider's failure is told in words", async () => {
  const { issuer } = await startProvider()
  const rules = { adminEmails: [], adminGroup: null, groupsClaim: 'groups', createUsers: false }
  const server = await startServer({ oidc: { issuer, ...CLIENT, ...rules, label: 'Use Example' } })
  const page = await openPage(browser())
  await page.goto(server.origin)
  await press(page, 'Use Example')
  await page.getByText('The sign-in provider cannot be reached').waitFor()
  expect(page.url()).toBe(`${server.origin}/`)
  expect(await page.getByText('passkey').count()).toBe(0)
  await expect(server.gql('mutation { preparePasskey }')).rejects.toThrow('Passkeys need HTTPS')
})
