import { beforeAll, expect, it } from 'vitest'
import { startServer, type TestServer } from '../support/server.ts'

let server: TestServer
beforeAll(async () => {
  server = await startServer()
})

const PAGE = { accept: 'text/html' }

it('answers /up, and any page with the app', async () => {
  expect((await server.stranger.get('/up')).status).toBe(200)
  expect(await (await server.stranger.get('/work/anything', PAGE)).text()).toContain('<base href="/"')
  expect((await server.stranger.get('/assets/gone.js')).status).toBe(404)
})

it('serves GraphiQL with nothing from another host', async () => {
  const page = await (await server.stranger.get('/graphql', PAGE)).text()
  expect(page).toContain('<title>Velour API</title>')
  expect(page.match(/<(?:script|link)\b[^>]*(?:src|href)="https?:[^"]*"/g)).toBeNull()
})

it.each([
  ['{ works(', {}, 'GRAPHQL_PARSE_FAILED'],
  ['{ nothing }', {}, 'GRAPHQL_VALIDATION_FAILED'],
  ['query($first: Int) { works(first: $first) { totalCount } }', { first: 'many' }, 'BAD_INPUT'],
  ['{ works(first: 201) { totalCount } }', {}, 'BAD_INPUT'],
  ['{ works(after: "nonsense") { totalCount } }', {}, 'BAD_INPUT'],
  ['mutation { scanSource(id: "none") { id } }', {}, 'NOT_FOUND'],
])('gives %s a stable code', async (query, variables, code) => {
  expect((await server.ask(query, variables)).errors?.[0].extensions.code).toBe(code)
})

it('refuses a body that is malformed or too large', async () => {
  const post = (body: string) =>
    fetch(`${server.origin}/graphql`, { method: 'POST', headers: { 'content-type': 'application/json' }, body })
  expect((await post('{"query":')).status).toBe(400)
  expect((await post(JSON.stringify({ query: ' '.repeat(1024 * 1024) }))).status).toBe(413)
})
