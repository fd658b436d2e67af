// Long lists are pieced together from several queries and from what is remembered. Neither may show in the answers.
import { beforeAll, expect, it, vi } from 'vitest'
import type { Viewer } from '../../server/accounts/viewer.ts'
import type { Database } from '../../server/db/database.ts'
import { newId } from '../../server/db/ids.ts'
import { LibraryMemory } from '../../server/library/memory.ts'
import { searchRow } from '../../server/library/search/index-text.ts'
import { columnsOf } from '../../server/library/works/facts.ts'
import { listWorks } from '../../server/library/works/list.ts'
import type { Api } from '../support/api.ts'
import { openDatabaseOf } from '../support/database.ts'
import { tempFolder } from '../support/files.ts'
import { putVideos } from '../support/media.ts'
import { startQuietServer, type TestServer } from '../support/server.ts'
import { insertFilms } from '../support/works.ts'

let server: TestServer
let db: Database
let member: Api
let userId: string
let sourceId: string

beforeAll(async () => {
  server = await startQuietServer()
  db = server.app.services.db
  sourceId = await server.addSource(await putVideos(tempFolder(), 'Fog (2001).mkv'))
  member = await server.addMember()
  userId = (await member.gql('{ viewer { id } }')).id
  await server.mutate('updateUser', { id: userId, maxAge: 12, allowUnrated: true })
})

function page(user: Api, variables: object) {
  const query = `query($filter: WorkFilter, $sort: WorkSort, $skip: Int, $after: String, $first: Int = 5) {
    works(filter: $filter, sort: $sort, skip: $skip, after: $after, first: $first) {
      totalCount nodes { id title } pageInfo { endCursor } } }`
  return user.gql(query, variables)
}

it('forgets what it knew at every change that a list can show, whoever makes it', async () => {
  const other = await openDatabaseOf(server.config.dataFolder)
  const [{ id: workId }] = await server.works()
  const groupId = (await server.mutate('createGroup', { name: 'Family' })).id
  const work = (data: object) => (tx: any) => tx.work.update({ where: { id: workId }, data })
  const source = (data: object) => (tx: any) => tx.source.update({ where: { id: sourceId }, data })
  const grant = { id: newId('AccessGrant'), level: 'VIEW', groupId, workId }
  const changes: [filter: object, change: (tx: any) => Promise<unknown>, count: number][] = [
    [{}, work({ minimumAge: 18 }), 0],
    [{}, work({ minimumAge: 6 }), 1],
    [{}, source({ private: true }), 0],
    [{}, (tx) => tx.accessGrant.create({ data: grant }), 0],
    [{}, (tx) => tx.membership.create({ data: { groupId, userId } }), 1],
    [{}, (tx) => tx.accessGrant.deleteMany(), 0],
    [{}, (tx) => tx.accessGrant.create({ data: grant }), 1],
    [{}, (tx) => tx.group.deleteMany(), 0],
    [{}, source({ private: false }), 1],
    [{}, (tx) => tx.workSource.deleteMany(), 0],
    [{}, (tx) => tx.workSource.create({ data: { workId, sourceId } }), 1],
    [{ year: { min: 2020 } }, work({ year: 2021 }), 1],
    [{ duration: { min: 5000 } }, work({ duration: 6000 }), 1],
    [{ resolution: { min: 2160 } }, (tx) => tx.mediaFile.updateMany({ data: { lines: 2160 } }), 1],
    [{ genres: ['noir'] }, (tx) => tx.workGenre.create({ data: { workId, key: 'noir', name: 'Noir' } }), 1],
    [{ search: 'mist' }, (tx) => tx.searchEntry.updateMany({ data: { titles: '  mist  ' } }), 1],
    [
      { watchState: 'UNWATCHED' },
      (tx) => tx.progress.create({ data: { userId, workId, position: 1, updatedAt: new Date() } }),
      0,
    ],
    [{ watchState: 'WATCHED' }, (tx) => tx.progress.updateMany({ data: { completed: true } }), 1],
    [{}, (tx) => tx.work.deleteMany(), 0],
  ]
  for (const [filter, change, count] of changes) {
    const variables = { filter: { kinds: ['MOVIE'], ...filter } }
    await page(member, variables)
    await other.write(change)
    const { totalCount, nodes } = await page(member, variables)
    expect([totalCount, nodes.length], String(change)).toEqual([count, count])
  }
  await other.close()
})

it('keeps counts apart for each viewer, and right as works are added in any order', async () => {
  const filter = { kinds: ['AUDIOBOOK'] }
  const seenBy = async (user: Api) => {
    const initials = await user.gql('{ initials(filter: { kinds: [AUDIOBOOK] }) { letter count } }')
    return [(await page(user, { filter })).totalCount, ...initials.map(({ letter, count }: any) => letter + count)]
  }
  await insertFilms(db, sourceId, ['Ash'], { kind: 'AUDIOBOOK' })
  expect([await seenBy(server), await seenBy(member)]).toEqual([
    [1, 'A1'],
    [1, 'A1'],
  ])
  await insertFilms(db, sourceId, ['Alder', 'Birch'], { kind: 'AUDIOBOOK', minimumAge: 18 })
  expect([await seenBy(server), await seenBy(member)]).toEqual([
    [3, 'A2', 'B1'],
    [1, 'A1'],
  ])
  await insertFilms(db, sourceId, ['Cedar'], { kind: 'AUDIOBOOK', id: 'w0' })
  expect(await seenBy(member)).toEqual([2, 'A1', 'C1'])
})

it('does not keep what it found while a work was being marked', async () => {
  await insertFilms(db, sourceId, ['Marked'], { kind: 'EXTRA', id: 'wmarked' })
  const viewer = { userId, access: { userId, role: 'MEMBER', maxAge: null, onlyWorkId: null } } as Viewer
  const memory = new LibraryMemory(db)
  const unwatched = async () =>
    listWorks(await memory.open(), viewer, { filter: { kinds: ['EXTRA'], watchState: 'UNWATCHED' } })
  const data = { userId, workId: 'wmarked', position: 0, completed: true, updatedAt: new Date() }

  const underWay = await unwatched()
  await db.write((tx) => tx.progress.create({ data }))
  expect(await underWay.totalCount()).toBe(0)
  await db.write((tx) => tx.progress.deleteMany({ where: { workId: 'wmarked' } }))
  expect(await (await unwatched()).totalCount()).toBe(1)
})

it('gives several kinds in one order at any depth, and a very common word with its best matches first', async () => {
  const names = ['A Night', 'Last Night', 'Ａ night', '𐐀 night', '\ufa0e night', 'Nightfall', 'Night']
  const works = Array.from({ length: 3100 }, (_, n) => {
    const facts = { title: `${names[n % 7]} ${n || ''}`, year: n % 3 ? 2000 : 1990, rating: n % 5 ? null : n % 11 }
    const kind = n % 4 ? ('MOVIE' as const) : ('VIDEO' as const)
    return { id: newId('Work'), kind, ...columnsOf(kind, facts) }
  })
  await db.write(async (tx) => {
    await tx.work.createMany({ data: works })
    await tx.workSource.createMany({ data: works.map(({ id }) => ({ workId: id, sourceId })) })
    await tx.searchEntry.createMany({ data: works.map(({ id, title }) => searchRow(id, { title })) })
  })
  const filter = { kinds: ['MOVIE' as const, 'VIDEO' as const] }
  const inOrder = (column: string, direction: 'asc' | 'desc') =>
    db.read.work.findMany({
      where: { kind: { in: filter.kinds } },
      orderBy: [{ [column]: direction }, { id: direction }],
      select: { id: true, title: true },
    })

  const byTitle = await inOrder('sortKey', 'asc')
  for (const [sort, all] of [
    ['TITLE', byTitle],
    ['RATING', await inOrder('rating', 'desc')],
  ] as const) {
    for (const skip of [2655, 199, 1000, 3098, 3100, 9000]) {
      // Every work has a year, but a filtered list is read in another way.
      for (const list of [filter, { ...filter, year: { min: 1900 } }]) {
        const { nodes } = await page(member, { filter: list, sort, skip })
        expect(nodes, `${sort} ${skip}`).toEqual(all.slice(skip, skip + 5))
      }
    }
    const after = (await page(member, { filter, sort })).pageInfo.endCursor
    expect((await page(member, { filter, sort, after, skip: 250 })).nodes).toEqual(all.slice(255, 260))
  }
  const initials = await member.gql('{ initials(filter: { kinds: [MOVIE, VIDEO] }) { letter count } }')
  expect(initials.map(({ letter, count }: any) => letter + count)).toEqual(['L443', 'N1771', '…886'])

  await db.write((tx) => tx.work.updateMany({ where: { title: { startsWith: 'Last' } }, data: { minimumAge: 18 } }))
  const found = async (user: Api) => (await page(user, { filter: { search: 'night' } })).totalCount
  expect([await found(server), await found(member)]).toEqual([3100, 3100 - 443])

  const isBest = ({ title }: any) => /^(?:[AＡ] )?night/i.test(title)
  expect(await server.works({ search: 'night' }, 'id title', 'RELEVANCE')).toEqual([
    ...byTitle.filter(isBest),
    ...byTitle.filter((work) => !isBest(work)),
  ])
})

it('works an answer out once, but keeps neither a failure nor more than its capacity', async () => {
  const library = await new LibraryMemory(db, 5000).open()
  const find = vi.fn(async () => 'x'.repeat(2000))
  await Promise.all([library.remember(['a'], find), library.remember(['a'], find)])
  for (const question of ['b', 'a', 'c', 'a']) await library.remember([question], find)
  expect(find).toHaveBeenCalledTimes(3)
  await library.remember(['b'], find)
  expect(find).toHaveBeenCalledTimes(4)
  await expect(library.remember(['d'], () => Promise.reject(new Error('Away')))).rejects.toThrow('Away')
  expect(await library.remember(['d'], async () => 1)).toBe(1)
})

it('looks below more than a thousand works at once', async () => {
  const made = (kind: 'SERIES' | 'SEASON' | 'EPISODE', parentId: string | null, number: number) => {
    return { id: newId('Work'), kind, parentId, ...columnsOf(kind, { title: `${kind} ${number}`, number }) }
  }
  const series = Array.from({ length: 110 }, (_, n) => made('SERIES', null, n))
  const seasons = series.flatMap(({ id }) => Array.from({ length: 10 }, (_, n) => made('SEASON', id, n + 1)))
  const episodes = seasons.map(({ id }) => made('EPISODE', id, 1))
  const works = [...series, ...seasons, ...episodes]
  const seen = episodes.filter((_, n) => n % 10 < 9 || n > 1000)
  await db.write(async (tx) => {
    await tx.work.createMany({ data: works })
    await tx.workSource.createMany({ data: works.map(({ id }) => ({ workId: id, sourceId })) })
    await tx.progress.createMany({
      data: seen.map(({ id }, n) => ({ userId, workId: id, position: 0, completed: true, updatedAt: new Date(n) })),
    })
  })
  const list = async (filter: string, fields: string, sort = 'TITLE') =>
    (
      await member.gql(
        `{ works(filter: { kinds: [SERIES] ${filter} }, sort: ${sort}, first: 200) { nodes { ${fields} } } }`,
      )
    ).nodes

  const offered = await list('', 'previewUrl upNext { id }')
  expect(offered[0]).toEqual({ previewUrl: null, upNext: { id: episodes[9]!.id } })
  const trees = await list('', 'children { children { files { id } } }')
  expect(trees.flatMap((one: any) => one.children.flatMap((season: any) => season.children))).toHaveLength(1100)
  expect(await list('watchState: WATCHED', 'id', 'LAST_WATCHED')).toHaveLength(10)
})
