import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { createClient } from 'graphql-ws'
import { expect } from 'vitest'
import WebSocket from 'ws'
import { hashingOnce } from './hash-once.ts'

const IDLE_TIMEOUT_MS = 100_000

export interface Login {
  email: string
  password: string
}

/** A GraphQL client for one user, or for nobody. */
export class Api {
  readonly origin: string
  readonly token: string | undefined
  readonly headers: Record<string, string>

  constructor(origin: string, token?: string) {
    this.origin = origin
    this.token = token
    this.headers = token ? { authorization: `Bearer ${token}` } : {}
  }

  get(url: string, headers: Record<string, string> = {}) {
    return fetch(new URL(url, this.origin), { headers: { ...this.headers, ...headers } })
  }

  async bytes(url: string) {
    const response = await this.get(url)
    if (!response.ok) throw new Error(`${response.status} ${await response.text()}`)
    return Buffer.from(await response.arrayBuffer())
  }

  /** The whole reply, errors and all. */
  async ask(query: string, variables?: object): Promise<{ data?: any; errors?: any[] }> {
    const headers = { ...this.headers, 'content-type': 'application/json' }
    const body = JSON.stringify({ query, variables })
    const response = await fetch(`${this.origin}/graphql`, { method: 'POST', headers, body })
    return response.json() as never
  }

  /** The value of the operation's first field. Throws on any error. */
  async gql(query: string, variables?: object): Promise<any> {
    const { data, errors } = await this.ask(query, variables)
    if (errors) throw Object.assign(new Error(errors[0].message), { code: errors[0].extensions?.code })
    return Object.values(data)[0]
  }

  /** Calls a mutation that takes one `input`. */
  mutate(name: string, input: object, fields = 'id') {
    const type = `${name[0]!.toUpperCase()}${name.slice(1)}Input!`
    return this.gql(`mutation($input: ${type}) { ${name}(input: $input) { ${fields} } }`, { input })
  }

  withToken(token: string) {
    return new Api(this.origin, token)
  }

  async signIn<Input extends Login>(login: Input) {
    return this.withToken((await this.mutate('signIn', login, 'token')).token)
  }

  /** Creates a member and signs them in. */
  addMember(email = 'member@example.com') {
    const login = { email, password: 'a member password' }
    return hashingOnce(async () => {
      await this.mutate('createUser', login)
      return this.signIn(login)
    })
  }

  /** Every page of a list of works. */
  async works(filter: object = {}, fields = 'id title', sort = 'TITLE') {
    const query = `query($filter: WorkFilter, $sort: WorkSort, $after: String) {
      works(filter: $filter, sort: $sort, first: 100, after: $after) { nodes { ${fields} } pageInfo { hasNextPage endCursor } } }`
    const all: any[] = []
    let page
    do {
      page = await this.gql(query, { filter, sort, after: page?.pageInfo.endCursor })
      all.push(...page.nodes)
    } while (page.pageInfo.hasNextPage)
    return all
  }

  async titles(filter: object = {}, sort = 'TITLE'): Promise<string[]> {
    return (await this.works(filter, 'title', sort)).map((work) => work.title)
  }

  work(id: string, fields: string) {
    return this.gql(`query($id: ID!) { work(id: $id) { ${fields} } }`, { id })
  }

  /** Waits until no job of these kinds is open, and throws if one has failed. */
  async idle(kinds = ['SCAN']) {
    const query = `query($kinds: [JobKind!], $states: [JobState!]) {
      jobs(filter: { kinds: $kinds, states: $states }) { nodes { title error } } }`
    const jobsIn = async (...states: string[]) => (await this.gql(query, { kinds, states })).nodes
    const isBusy = async () => (await jobsIn('QUEUED', 'RUNNING')).some((job: any) => job.error === null)
    const start = performance.now()
    while (await isBusy()) {
      const waited = performance.now() - start
      if (waited > IDLE_TIMEOUT_MS) throw new Error(`Jobs are still open: ${kinds.join(', ')}`)
      // The server shares this thread, so asking often slows a long job down.
      await sleep(Math.min(20 + waited / 8, 300))
    }
    expect(await jobsIn('QUEUED', 'FAILED').then((jobs) => jobs.filter((job: any) => job.error))).toEqual([])
  }

  /** Adds a folder, waits for its scan and returns its id. */
  async addSource(location: string, more: object = {}): Promise<string> {
    const { id } = await this.mutate('addSource', { name: path.basename(location), location, ...more })
    await this.idle()
    return id
  }

  async rescan(id: string) {
    await this.gql('mutation($id: ID!) { scanSource(id: $id) { id } }', { id })
    await this.idle()
  }

  /** A graphql-ws client. Dispose of it when done. */
  socket() {
    const url = `${this.origin.replace('http', 'ws')}/graphql`
    return createClient({ url, webSocketImpl: WebSocket, connectionParams: this.headers, retryAttempts: 0 })
  }
}
