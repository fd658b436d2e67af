// What the app asks for all the time must cost no more in a large library than in a small one.
import fs from 'node:fs'
import path from 'node:path'
import type Sqlite from 'better-sqlite3'
import { type GraphQLObjectType, parse, print, separateOperations } from 'graphql'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { schema } from '../../server/graphql/schema.ts'
import type { Api } from '../support/api.ts'
import { ON_POSTGRESQL } from '../support/database.ts'
import { tempFolder } from '../support/files.ts'
import { putMp3, putVideos } from '../support/media.ts'
import { callOf } from '../support/operations.ts'
import { putPhotos } from '../support/pictures.ts'
import { startQuietServer, type TestServer } from '../support/server.ts'
import { insertFilms } from '../support/works.ts'
import { plannerAt, queriesOf, type Query, wholeReads } from './plans.ts'

const files = fs.readdirSync('client', { recursive: true, encoding: 'utf8' }).filter((f) => f.endsWith('.graphql'))
const DOCUMENTS = separateOperations(parse(files.map((f) => fs.readFileSync(path.join('client', f), 'utf8')).join('')))

const VIDEOS = ['MOVIE', 'SERIES', 'VIDEO']
const COLUMN_SORTS = ['TITLE', 'ADDED', 'YEAR', 'RATING', 'POSITION', 'TAKEN']
const FOUR = ['Ash', 'Birch', 'Cedar', 'Elm']

let server: TestServer
let sourceId: string
let planners: Sqlite.Database[]
const users: Record<string, Api> = {}
const ids: Record<string, string> = {}

async function makeLibrary() {
  const episodes = FOUR.flatMap((name) => [1, 2, 3].map((n) => `Shows/${name} Bay/${name} Bay S01E0${n}.mp4`))
  const root = await putVideos(tempFolder(), ...FOUR.map((name) => `Films/Harbour ${name} (2000).mp4`), ...episodes)
  await putPhotos(root, ...FOUR.map((name) => `Photos/${name} Trip/beach.jpg`))
  for (const name of FOUR) await putMp3(path.join(root, `Music/${name}/Tides/1.mp3`), { TALB: 'Tides', TPE1: name })
  sourceId = await server.addSource(root)
  await server.addSource(await putVideos(tempFolder(), 'Secret (2001).mp4'), { private: true })
  const fillers = Array.from({ length: 250 }, (_, n) => `Reel ${n}`)
  await insertFilms(server.app.services.db, sourceId, fillers)
  for (const { id, kind } of (await server.works({}, 'id kind')).toReversed()) ids[kind] = id
  const details = { genres: ['Drama', 'Noir'], credits: [{ name: 'Ann Other', role: 'ACTOR' }], ageRating: 'PG' }
  for (const { id } of await server.works({ search: 'harbour' })) await server.mutate('updateWork', { id, ...details })
}

async function send(user: Api, name: string, variables: object = {}) {
  return user.gql(print(DOCUMENTS[name]!), variables)
}

function grid(user: Api, sort: string, filter: object = {}, more: object = {}) {
  const variables = { filter: { kinds: VIDEOS, ...filter }, sort, first: 3, counted: true, withSeries: true, ...more }
  return send(user, 'LibraryPage', variables)
}

const OPERATIONS: Record<string, (user: Api) => Promise<unknown>> = {
  home: (user) => send(user, 'Home'),
  async 'the grid in every sort, at any depth'(user) {
    for (const sort of [...COLUMN_SORTS, 'LAST_WATCHED']) {
      await grid(user, sort, {}, { after: (await grid(user, sort)).pageInfo.endCursor })
      if (COLUMN_SORTS.includes(sort)) await grid(user, sort, {}, { skip: 220 })
    }
  },
  async 'the filters and what they offer'(user) {
    await send(user, 'FilterChoices', { kinds: VIDEOS })
    await send(user, 'Initials', { filter: { kinds: VIDEOS } })
    await grid(user, 'YEAR', { year: { min: 1990 }, genres: ['Drama'], categories: ['MOVIES'], sourceId })
    await grid(user, 'TITLE', { resolution: { max: 719 }, duration: { max: 1800 } })
    await grid(user, 'POSITION', { kinds: ['EPISODE'], parentId: ids.SEASON })
    for (const watchState of ['UNWATCHED', 'IN_PROGRESS', 'WATCHED']) await grid(user, 'TITLE', { watchState })
  },
  async search(user) {
    for (const search of ['harbour', 'h', 'harbuor']) await grid(user, 'RELEVANCE', { search })
    await grid(user, 'ADDED', { search: 'harbour' })
    await send(user, 'OtherKinds', { search: 'ash', searching: true })
  },
  async "a work's page"(user) {
    for (const name of ['Work', 'SimilarWorks', 'Stills', 'PreviewClip']) {
      for (const id of [ids.MOVIE, ids.SERIES]) await send(user, name, { id })
    }
    await send(user, 'Episodes', { id: ids.SEASON })
    await send(user, 'AlbumTracks', { id: ids.ALBUM })
    for (const name of ['Gallery', 'GalleryExtras']) await send(user, name, { id: ids.GALLERY })
  },
  async 'playing, progress and history'(user) {
    await send(user, 'WatchedWork', { id: ids.EPISODE })
    await user.bytes((await send(user, 'StartPlayback', { input: { workId: ids.EPISODE } })).url)
    await send(user, 'SaveProgress', { input: { workId: ids.EPISODE, position: 1000 } })
    await send(user, 'History')
  },
  async pictures(user) {
    for (const id of [ids.MOVIE, ids.SERIES, ids.GALLERY]) {
      await user.bytes((await user.work(id!, 'poster { url }')).poster.url)
    }
  },
  'the list of jobs': () => send(server, 'JobList', { filter: { states: ['QUEUED', 'RUNNING'] }, first: 20 }),
}

function faultsIn(queries: Query[]) {
  const shortened = (sql: string) => sql.replaceAll(/`main`\.|`/g, '').replace(/^SELECT [^(]*? FROM/, 'SELECT … FROM')
  const distinct = new Map(queries.map((query) => [query.sql + query.parameters.map(String).includes('-1'), query]))
  const faults = [...distinct.values()].flatMap((query) =>
    planners.flatMap((planner) => wholeReads(planner, query)).map((step) => `${step}: ${shortened(query.sql)}`),
  )
  return [...new Set(faults.map((fault) => fault.slice(0, 400)))]
}

describe.skipIf(ON_POSTGRESQL)('on SQLite', () => {
  beforeAll(async () => {
    planners = [false, true].map((analysed) => plannerAt(path.join(tempFolder(), 'plans.db'), { analysed }))
    server = await startQuietServer()
    await makeLibrary()
    Object.assign(users, { admin: server, member: await server.addMember() })
    const { id } = await users.member!.gql('{ viewer { id } }')
    await server.mutate('updateUser', { id, maxAge: 12, allowUnrated: true })
    for (const user of Object.values(users)) {
      for (const workId of [ids.MOVIE, ids.EPISODE]) await user.mutate('markWatched', { workId, watched: true })
      await user.mutate('setReaction', { workId: ids.MOVIE, reaction: 'LIKE' })
      await user.mutate('setInMyList', { workId: ids.SERIES, inMyList: true })
    }
  })
  afterAll(() => planners.forEach((planner) => planner.close()))

  describe.each(['admin', 'member'])('for the %s', (role) => {
    it.each(Object.entries(OPERATIONS))('%s reads no whole table, but to count it once', async (_name, operation) => {
      const queries = await queriesOf(() => operation(users[role]!))
      expect(queries.map(({ sql }) => sql)).toContainEqual(expect.stringContaining('`SignIn`'))
      const counts = queries.filter(({ sql }) => sql.startsWith('SELECT COUNT('))
      expect(faultsIn(queries.filter((query) => !counts.includes(query)))).toEqual([])
      if (faultsIn(counts).length > 0) expect(faultsIn(await queriesOf(() => operation(users[role]!)))).toEqual([])
    })

    it('counts, divides into letters and searches without reading the works, even after a change', async () => {
      const before = await grid(users[role]!, 'TITLE')
      await insertFilms(server.app.services.db, sourceId, ['New', 'Newer'])
      const queries = await queriesOf(async () => {
        expect((await grid(users[role]!, 'TITLE')).totalCount).toBe(before.totalCount + 2)
        await send(users[role]!, 'Initials', { filter: { kinds: VIDEOS, categories: ['MOVIES'], sourceId } })
        await grid(users[role]!, 'RELEVANCE', { search: 'harbour' })
      })
      expect(faultsIn(queries)).toEqual([])
    })

    it.each(COLUMN_SORTS)('skips in the order %s within an index', async (sort) => {
      const queries = await queriesOf(() => grid(users[role]!, sort, {}, { skip: 101 }))
      const { sql, parameters } = queries.find((query) => query.parameters.map(String).includes('101'))!
      for (const planner of planners) {
        const steps = planner.prepare<unknown[], any>(`EXPLAIN QUERY PLAN ${sql}`).all(parameters)
        const reads = steps.map(({ detail }) => detail).filter((detail) => /SCAN|SEARCH|TEMP/.test(detail))
        expect(reads).toEqual(Array(2).fill(expect.stringContaining('COVERING INDEX')))
      }
    })
  })

  it.each([
    ['MOVIE', 4],
    ['SERIES', 4],
    ['EPISODE', 12],
    ['ARTIST', 4],
    ['GALLERY', 4],
  ])('needs as many queries for every field of a few works of kind %s as of many', async (kind, count) => {
    // These two work on one work at a time: one opens its files, and the other searches for it.
    const {
      chapters: _chapters,
      similar: _similar,
      ...fields
    } = (schema.getType('Work') as GraphQLObjectType).getFields()
    const below = 'poster { thumbhash } gallery { pictureCount } files { source { id } canCopy spritesUrl }'
    const selection = `${Object.values(fields).map(callOf).join(' ')} ${below} parent { watched parent { overview } }`
    const list = (first: number) => async () => {
      const query = `{ works(filter: { kinds: [${kind}] }, first: ${first}) { nodes { ${selection} } } }`
      expect((await users.member!.gql(query)).nodes).toHaveLength(first)
    }
    expect(faultsIn(await queriesOf(list(count)))).toEqual([])
    // The server's own chores may add a query to either.
    const extra = async () => (await queriesOf(list(count))).length - (await queriesOf(list(count / 2))).length
    await expect.poll(extra).toBe(0)
  })

  it('finds the missing files, as every scan does, without reading the others', async () => {
    const { mediaFile } = server.app.services.db.read
    expect(faultsIn(await queriesOf(() => mediaFile.findMany({ where: { missing: true } })))).toEqual([])
  })

  it.each([
    ['a column without an index', { where: { title: 'Secret' } }],
    ['all of one kind', { where: { kind: 'MOVIE', present: true } }],
    ['an order without an index', { where: { kind: 'MOVIE', present: true }, orderBy: { title: 'asc' }, take: 3 }],
    ['a related table', { where: { files: { some: { missing: false, label: 'x' } } } }],
  ])('would notice %s', async (_name, query) => {
    expect(faultsIn(await queriesOf(() => server.app.services.db.read.work.findMany(query as object)))).not.toEqual([])
  })
})
