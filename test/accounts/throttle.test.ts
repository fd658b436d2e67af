import { expect, it, vi } from 'vitest'
import { MOST_KEYS, networkOf, RecentMap } from '../../server/accounts/throttle-allowance.ts'
import { RequestLimit, REQUESTS_A_MINUTE } from '../../server/accounts/throttle-requests.ts'
import { SignInThrottle } from '../../server/accounts/throttle.ts'
import { ADMIN, startServer } from '../support/server.ts'

function throttleWithClock() {
  const clock = { now: 0 }
  const throttle = new SignInThrottle(() => clock.now)
  const attempt = (address: string, account: string, right = false) =>
    throttle
      .run({ address, account }, async () => (right ? 'in' : Promise.reject(new Error('wrong'))))
      .catch((error) => error.retryAfter ?? error.message)
  const many = (count: number, one: (n: number) => Promise<unknown>) =>
    Promise.all(Array.from({ length: count }, (_, n) => one(n)))
  const guesses = async (...args: Parameters<typeof many>) => (await many(...args)).filter((r) => r === 'wrong').length
  return { clock, attempt, many, guesses }
}

it('counts failures in flight, says when to retry, and leaves the user their other addresses', async () => {
  const { clock, attempt, guesses } = throttleWithClock()
  expect(await guesses(100, () => attempt('192.0.2.1', 'ann'))).toBe(10)
  expect(await attempt('192.0.2.1', 'ann', true)).toBe(60)
  expect(await attempt('192.0.2.2', 'ann', true)).toBe('in')
  clock.now += 60_000
  expect(await attempt('192.0.2.1', 'ann', true)).toBe('in')
})

it('limits one network over many accounts, but not its successes', async () => {
  const { attempt, many, guesses } = throttleWithClock()
  expect(new Set(await many(100, () => attempt('2001:db8::1', 'ann', true)))).toEqual(new Set(['in']))
  expect(await guesses(100, (n) => attempt(`2001:db8::${n}`, `user ${n}`))).toBe(50)
})

it('limits one account over many addresses, except where it has signed in before', async () => {
  const { attempt, guesses } = throttleWithClock()
  await attempt('198.51.100.1', 'ann', true)
  expect(await guesses(100, (n) => attempt(`192.0.2.${n}`, 'ann'))).toBe(50)
  expect(await attempt('198.51.100.2', 'ann', true)).toBe(30)
  expect(await attempt('198.51.100.1', 'ann', true)).toBe('in')
})

it.each([
  ['192.0.2.1', '192.0.2.1'],
  ['2001:DB8:0:0:1::2', '2001:db8:0:0'],
  ['2001:db8::4:5:6:7:8', '2001:db8:0:4'],
  ['fe80::1%eth0', 'fe80:0:0:0'],
])('takes %s for the network %s', (address, network) => expect(networkOf(address)).toBe(network))

it('remembers a bounded number of keys', () => {
  const recent = new RecentMap<number>()
  for (let n = 0; n <= MOST_KEYS; n++) recent.set(`${n}`, n)
  expect([recent.size, recent.has('0'), recent.has('1')]).toEqual([MOST_KEYS, false, true])
})

it.each([
  [null, REQUESTS_A_MINUTE.stranger],
  [{ userId: 'u' }, REQUESTS_A_MINUTE.signedIn],
])('allows %j %i requests a minute', (viewer, allowed) => {
  let now = 0
  const limit = new RequestLimit(() => now)
  for (const minute of [0, 1]) {
    now = minute * 60_000
    for (let n = 0; n < allowed; n++) limit.count(viewer, '192.0.2.1')
    expect(() => limit.count(viewer, '192.0.2.1')).toThrow('Try again in 1 second.')
  }
})

it('throttles every way of presenting a secret, whether or not the account exists', async () => {
  const server = await startServer()
  const calls = [
    [server.stranger, 'signIn', `email: "${ADMIN.email}", password: "wrong"`],
    [server.stranger, 'signIn', 'email: "nobody@example.com", password: "wrong"'],
    [server.stranger, 'setUp', 'code: "x", email: "a@example.com", password: "long enough"'],
    [server.stranger, 'acceptInvitation', 'token: "i", email: "a@example.com", password: "long enough"'],
    [server.stranger, 'openGuestPass', 'token: "g"'],
    [server, 'changePassword', 'currentPassword: "wrong", newPassword: "long enough"'],
  ] as const
  for (const [n, [caller, name, input]] of calls.entries()) {
    const headers = { ...caller.headers, 'content-type': 'application/json', 'x-forwarded-for': `192.0.2.${n}` }
    const call = `${name}(input: { ${input} }) { __typename }`
    const body = JSON.stringify({ query: `mutation { a: ${call} b: ${call} }` })
    const ask = async () => (await fetch(`${server.origin}/graphql`, { method: 'POST', headers, body })).json()
    const replies: any[] = await Promise.all(Array.from({ length: 12 }, ask))
    const refusals = replies.filter(({ errors }) => errors[0].extensions.retryAfter > 0)
    expect(refusals.length, name).toBeGreaterThanOrEqual(2)
    expect(refusals[0].errors[0].extensions.code).toBe('RATE_LIMITED')
  }
  await server.stranger.signIn(ADMIN)
})

it("answers 429 past a stranger's limit, and still serves users and the app", async () => {
  const server = await startServer()
  const query = `mutation { ${Array.from({ length: 100 }, (_, n) => `a${n}: signOut`).join(' ')} }`
  const { origin } = server
  async function exhaust() {
    for (let n = 0; n < 6; n++) await server.stranger.ask(query)
    const replies = await Promise.all(Array.from({ length: 10 }, () => fetch(`${origin}/graphql?query={__typename}`)))
    return replies.find(({ status }) => status === 429)
  }
  const refused = await vi.waitUntil(exhaust, { timeout: 60_000 })
  expect(refused.headers.get('retry-after')).toBe('1')
  expect(await refused.json()).toMatchObject({ errors: [{ extensions: { code: 'RATE_LIMITED', retryAfter: 1 } }] })
  expect(await server.gql('{ viewer { email } }')).toEqual({ email: ADMIN.email })
  expect((await server.stranger.get('/up')).status).toBe(200)
})
