import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { personOf } from '../../server/accounts/oidc/claims.ts'
import { readConfig } from '../../server/config.ts'
import { returnPath } from '../../server/http/oidc.ts'
import { CLIENT, startProvider, Visitor } from '../support/oidc.ts'
import { startServer, type TestServer } from '../support/server.ts'

const RULES = { adminEmails: ['boss@example.com', 'heir@example.com'], adminGroup: 'staff', groupsClaim: 'groups' }
let provider: Awaited<ReturnType<typeof startProvider>>
let closed: TestServer
let open: TestServer
let whileDown: string

const rootOf = (server: TestServer) => server.origin + server.config.basePath
const verified = (email: string, more = {}) => ({ email, email_verified: true, ...more })
const failure = (server: TestServer, reason: string) => `${rootOf(server)}/?sign-in-failure=${reason}`
const refused = (server: TestServer, reason: string) => ({ landing: failure(server, reason), user: null })

beforeAll(async () => {
  provider = await startProvider()
  const oidc = { issuer: provider.issuer, ...CLIENT, ...RULES, label: 'Use Example', createUsers: false }
  closed = await startServer({ oidc })
  open = await startServer({ oidc: { ...oidc, createUsers: true }, basePath: '/media', admin: null })
  whileDown = await new Visitor().step(`${closed.origin}/oidc/start`)
  provider.open(...[closed, open].map((server) => `${rootOf(server)}/oidc/callback`))
})

async function signIn(server: TestServer, subject: string, claims: object, query = '') {
  provider.people.set(subject, claims)
  const visitor = new Visitor()
  const landing = await visitor.step(await visitor.authorize(`${rootOf(server)}/oidc/start${query}`, subject))
  const token = visitor.cookies.get('velour')?.value
  return { landing, user: token ? await server.withToken(token).gql('{ viewer { id email role hasPassword } }') : null }
}

test('a provider that is down fails only its own sign-in', async () => {
  expect(whileDown).toBe(failure(closed, 'unavailable'))
  expect(await closed.stranger.gql('{ server { oidcLabel } }')).toEqual({ oidcLabel: 'Use Example' })
})

test('a verified email links once, and then the subject is what counts', async () => {
  const { id } = await closed.mutate('createUser', { email: 'kim@example.com', password: 'a long password' })
  expect(await signIn(closed, 'other', { email: 'kim@example.com' })).toEqual(refused(closed, 'unverified'))
  const first = await signIn(closed, 'kim', verified('Kim@Example.com'), '?returnTo=/library?q=tide')
  expect(first).toMatchObject({ landing: `${closed.origin}/library?q=tide`, user: { id, hasPassword: true } })
  expect((await signIn(closed, 'kim', { email: 'moved@example.com' })).user).toMatchObject({ id, role: 'MEMBER' })
  await closed.mutate('updateUser', { id, disabled: true })
  expect(await signIn(closed, 'kim', verified('kim@example.com'))).toEqual(refused(closed, 'disabled'))
})

test('by default, only configured admins get an account', async () => {
  expect(await signIn(closed, 'new', verified('new@example.com'))).toEqual(refused(closed, 'no-account'))
  expect(await signIn(closed, 'nameless', {})).toEqual(refused(closed, 'no-email'))
  expect(await signIn(closed, 'claimant', { email: 'boss@example.com' })).toEqual(refused(closed, 'unverified'))
  expect((await signIn(closed, 'boss', verified('boss@example.com'))).user.role).toBe('ADMIN')
})

test('the audit log has both outcomes', async () => {
  await signIn(closed, 'unknown', verified('unknown@example.com'))
  await signIn(closed, 'boss', verified('boss@example.com'))
  expect((await closed.gql('{ auditLog(first: 2) { nodes { action email failure } } }')).nodes).toEqual([
    { action: 'signInWithOidc', email: 'boss@example.com', failure: null },
    { action: 'signInWithOidc', email: null, failure: 'WRONG_CREDENTIALS' },
  ])
})

test("a member who took an admin's email gains nothing when that admin arrives", async () => {
  const member = await closed.addMember('heir@example.com')
  const { user } = await signIn(closed, 'heir', verified('heir@example.com'))
  expect(user).toMatchObject({ role: 'ADMIN', hasPassword: false })
  expect(await member.gql('{ viewer { id } }')).toBeNull()
})

test('under a sub-path, roles follow the group, but the last admin stays', async () => {
  const roleOf = async (name: string, groups: string[]) =>
    (await signIn(open, name, verified(`${name}@example.com`, { groups }))).user.role
  expect(await signIn(open, 'early', verified('early@example.com'))).toEqual(refused(open, 'no-account'))
  expect(await roleOf('ann', ['staff'])).toBe('ADMIN')
  expect(await roleOf('ann', [])).toBe('ADMIN')
  expect(await roleOf('bob', ['staffers'])).toBe('MEMBER')
  expect(await roleOf('bob', ['staff'])).toBe('ADMIN')
  expect(await roleOf('ann', [])).toBe('MEMBER')

  const squatter = await signIn(open, 'squatter', { email: 'cy@example.com' }, '?returnTo=//elsewhere.invalid/media/')
  expect(squatter).toMatchObject({ landing: `${open.origin}/media/`, user: { role: 'MEMBER' } })
  expect(await signIn(open, 'cy', verified('cy@example.com'))).toEqual(refused(open, 'email-taken'))
})

test('a callback works once, in the browser that began it, with its own state and code', async () => {
  provider.people.set('boss', verified('boss@example.com'))
  const start = `${closed.origin}/oidc/start`
  const visitor = new Visitor()
  const callback = await visitor.authorize(start, 'boss')
  const ticket = visitor.cookies.get('velour-oidc')!
  expect(await new Visitor().step(callback)).toBe(failure(closed, 'expired'))
  expect(await visitor.step(callback)).toBe(`${closed.origin}/`)
  visitor.cookies.set('velour-oidc', ticket)
  expect(await visitor.step(callback)).toBe(failure(closed, 'expired'))

  for (const [name, reason] of Object.entries({ state: 'expired', code: 'failed' })) {
    const other = new Visitor()
    const changed = new URL(await other.authorize(start, 'boss'))
    changed.searchParams.set(name, 'wrong')
    expect(await other.step(changed.href)).toBe(failure(closed, reason))
  }
  const leaver = new Visitor()
  expect(await leaver.step(await leaver.authorize(start, null))).toBe(failure(closed, 'denied'))
})

test('the way back never leaves the app', () => {
  const piece = fc.constantFrom('/', '\\', '.', '..', '\t', '@', ':', '%2f', 'https:', 'media', 'elsewhere.invalid')
  const property = fc.property(fc.array(piece), fc.constantFrom('', '/media'), (pieces, basePath) => {
    const { href } = new URL(returnPath(pieces.join(''), basePath), 'https://own.invalid')
    return href.startsWith(`https://own.invalid${basePath}/`)
  })
  fc.assert(property, { seed: 1, numRuns: 2000, examples: [[['/.//elsewhere.invalid'], '']] as never })
})

test.each([
  [{ email: 'boss@example.com' }, verified('kim@example.com'), 'groups', false],
  [{ email: 'boss@example.com', email_verified: 'false' }, {}, 'groups', false],
  [{ email: 'boss@example.com', email_verified: 'true' }, {}, 'groups', true],
  [{ groups: 'staff' }, {}, 'groups', true],
  [{ realm: { roles: ['staff'] } }, {}, 'realm.roles', true],
  [{}, { 'https://example.com/groups': ['staff'] }, 'https://example.com/groups', true],
])('whether %j and %j, with the claim %s, make an admin', (idToken, userInfo, groupsClaim, isAdmin) => {
  expect(personOf({ iss: 'i', sub: 's', ...idToken }, userInfo, { ...RULES, groupsClaim }).isAdmin).toBe(isAdmin)
})

test('the configuration is whole, and HTTP is for loopback only', () => {
  const read = (env: Record<string, string>) => readConfig({}, { env, platform: 'linux', home: '/', cwd: '/' }).oidc
  const withIssuer = (issuer: string) => read({ VELOUR_OIDC_ISSUER: issuer, VELOUR_OIDC_CLIENT_ID: 'velour' })
  expect(withIssuer('https://id.invalid/.well-known/openid-configuration')).toMatchObject({
    issuer: 'https://id.invalid',
    createUsers: false,
  })
  expect(() => withIssuer('http://127.0.0.1.invalid')).toThrow('loopback')
  expect(() => read({ VELOUR_OIDC_ISSUER: 'https://id.invalid' })).toThrow('--oidc-client-id')
  expect(() => read({ VELOUR_OIDC_LABEL: 'Go' })).toThrow('--oidc-issuer')
})
