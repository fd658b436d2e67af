import { expect, it } from 'vitest'
import { redacted } from '../../server/accounts/audit-redaction.ts'
import { recordDeed } from '../../server/accounts/audit.ts'
import { ADMIN, startServer } from '../support/server.ts'

it('records sign-ins, admin actions and new credentials, without their secrets', async () => {
  const server = await startServer()
  const member = await server.addMember()
  await member.mutate('createApiKey', { name: 'script', scopes: ['READ'] }, 'token')
  await member.mutate('createPlaylist', { name: 'Mine' })
  await server.stranger.signIn({ ...ADMIN, password: 'a wrong password' }).catch(() => {})

  const { nodes } = await server.gql('{ auditLog { nodes { action email address failure details } } }')
  expect(nodes.map(({ action, email, failure }: any) => [action, email, failure])).toEqual([
    ['signIn', null, 'WRONG_CREDENTIALS'],
    ['createApiKey', 'member@example.com', null],
    ['signIn', 'member@example.com', null],
    ['createUser', ADMIN.email, null],
    ['signIn', ADMIN.email, null],
  ])
  expect(nodes[0].address).toBe('127.0.0.1')
  expect(JSON.parse(nodes[0].details)).toEqual({ email: ADMIN.email, password: '[hidden]' })
  expect(JSON.stringify(nodes)).not.toMatch(/ password/)
  expect(await server.gql('{ auditLog(failed: true) { totalCount } }')).toEqual({ totalCount: 1 })
})

it("is bounded, and a stranger's entries push out only strangers'", async () => {
  const server = await startServer()
  const deed = { actor: null, address: '192.0.2.1', args: {}, failure: 'WRONG_CREDENTIALS' }
  for (const action of ['first', 'second', 'third']) await recordDeed(server.app.services, { ...deed, action }, 2)
  const { nodes } = await server.gql('{ auditLog { nodes { action } } }')
  expect(nodes).toEqual([{ action: 'third' }, { action: 'second' }, { action: 'signIn' }])
})

it.each([
  [
    { tmdbKey: 'k', settings: { secretAccessKey: 's' } },
    { tmdbKey: '[hidden]', settings: { secretAccessKey: '[hidden]' } },
  ],
  [
    { email: 'my password', passkeyId: 'p1' },
    { email: '[hidden]', passkeyId: 'p1' },
  ],
  [{ location: 'https://me:pw@example.com/films?key=k' }, { location: 'https://example.com/films' }],
  [{ name: 'x'.repeat(500) }, { name: `${'x'.repeat(199)}…` }],
])('redacts case %#', (input, kept) => expect(JSON.parse(redacted({ input }))).toEqual(kept))
