import { beforeAll, expect, it } from 'vitest'
import { tempFolder } from '../support/files.ts'
import { putVideos } from '../support/media.ts'
import { startServer, type TestServer } from '../support/server.ts'

let server: TestServer
const idOf = async (search: string) => (await server.works({ search }))[0].id
const save = async (title: string, position: number) =>
  server.mutate('saveProgress', { workId: await idOf(title), position }, 'position completed playCount')

beforeAll(async () => {
  server = await startServer()
  const episodes = ['S00E01 - Bonus', 'S01E01 - Ebb', 'S01E02 - Flood', 'S02E01 - Neap'].map(
    (name) => `Tides ${name}.mkv`,
  )
  await server.addSource(await putVideos(tempFolder(), 'Alpha (2001).mkv', 'Beta (2002).mkv', ...episodes))
})

it('counts a work as completed past 90%, and lists the unfinished ones latest first', async () => {
  const unfinished = async () => (await server.gql('{ continueWatching { title } }')).map((work: any) => work.title)
  expect(await save('Alpha', 17.5)).toEqual({ position: 17.5, completed: false, playCount: 0 })
  await save('Beta', 3)
  expect(await unfinished()).toEqual(['Beta', 'Alpha'])
  await save('Alpha', 19)
  expect(await save('Alpha', 20)).toEqual({ position: 20, completed: true, playCount: 1 })
  expect(await unfinished()).toEqual(['Beta'])
})

it('refuses a negative position, and a series', async () => {
  await expect(save('Alpha', -1)).rejects.toMatchObject({ code: 'BAD_INPUT' })
  await expect(save('Tides', 1)).rejects.toMatchObject({ code: 'BAD_INPUT' })
})

it('offers the unfinished episode, else the next, and passes over specials', async () => {
  const upNext = async () => (await server.work(await idOf('Tides'), 'upNext { title }')).upNext.title
  expect(await upNext()).toBe('Ebb')
  await save('Flood', 5)
  expect(await upNext()).toBe('Flood')
  await save('Flood', 20)
  expect(await upNext()).toBe('Neap')
})
