import assert from 'node:assert/strict'
import { type Description, describeFilms, FIRST_PRIVATE } from '../media/descriptions.ts'
import type { MediaStore } from '../media/store.ts'
import { tinyFilms } from '../media/tiny-films.ts'
import { timed } from '../statistics.ts'
import type { Api } from './api.ts'
import { gridPage } from './grid.ts'
import { megabytesOf } from './processes.ts'
import { Server } from './server.ts'

const MEMBER = { email: 'member@example.com', password: 'a member password' }
const PRIVATE_SHARE = 0.05

interface Scan {
  server: Server
  dataFolder: string
  sourceId: string
  folder: string
  count: number
  /** From asking for the source until the grid's first page had come with every film counted. */
  ms: number
  peakMegabytes: number
}

export interface Member {
  api: Api
  /** The films that the member may see. */
  visible: Description[]
  /** Makes a change that alters no list, after which the server must work them all out again. */
  changeLibrary(): Promise<void>
}

/** A server that has scanned a folder of tiny films. */
export class Library {
  readonly scan: Scan
  readonly #media: MediaStore
  #member: Promise<Member> | undefined

  constructor(media: MediaStore, scan: Scan) {
    this.#media = media
    this.scan = scan
  }

  static async scan(media: MediaStore, dataFolder: string, count: number): Promise<Library> {
    const folder = await tinyFilms(media, count)
    const server = await Server.start(dataFolder)
    try {
      const askedAt = Date.now()
      const sourceId = await server.addSource(folder)
      const scanMs = (await server.scansEnded()) - askedAt
      const page = await timed(() => gridPage(server.admin, 'TITLE'))
      const peakMegabytes = megabytesOf(server.pid, 'VmHWM')
      assert.equal(page.result.totalCount, count, 'The scan did not make one work of each film.')
      await server.checkFileCount(sourceId, count)
      return new Library(media, { server, dataFolder, sourceId, folder, count, ms: scanMs + page.ms, peakMegabytes })
    } catch (error) {
      await server.stop()
      throw error
    }
  }

  /** A member with an age limit and a history, beside a private source that they cannot see. */
  member(): Promise<Member> {
    return (this.#member ??= this.#addMember())
  }

  /** When the server was last asked for anything. */
  async usedAt(): Promise<number> {
    const member = await this.#member?.catch(() => undefined)
    return Math.max(this.scan.server.admin.askedAt, member?.api.askedAt ?? 0)
  }

  async #addMember(): Promise<Member> {
    const { server, count } = this.scan
    const hidden = await tinyFilms(this.#media, Math.ceil(count * PRIVATE_SHARE), FIRST_PRIVATE)
    await server.addAndScan(hidden, { private: true })
    await server.admin.mutate('createUser', { ...MEMBER, maxAge: 13, allowUnrated: true })
    const api = await server.admin.signIn(MEMBER)

    const visible = describeFilms(count).filter(({ nfo }) => nfo?.ageRating !== 'R')
    assert.equal((await gridPage(api, 'TITLE')).totalCount, visible.length, 'The member sees the wrong films.')
    await addHistory(api)
    const { id } = await api.ask<{ id: string }>('{ viewer { id } }')
    return { api, visible, changeLibrary: () => joinAndLeaveGroup(server.admin, id) }
  }
}

async function joinAndLeaveGroup(admin: Api, userId: string): Promise<void> {
  const { id } = await admin.mutate('createGroup', { name: 'Passing', userIds: [userId] })
  await admin.ask('mutation($id: ID!) { removeGroup(id: $id) }', { id })
}

/** The same amount in a library of any size. The best rated have genres, which recommendations go by. */
async function addHistory(api: Api): Promise<void> {
  const pages = [await gridPage(api, 'RATING'), await gridPage(api, 'YEAR'), await gridPage(api, 'TITLE')]
  for (const [index, { id: workId }] of pages.flatMap(({ nodes }) => nodes).entries()) {
    if (index % 6 === 0) await api.mutate('saveProgress', { workId, position: 0.5 }, 'position')
    else await api.mutate('markWatched', { workId, watched: true })
    if (index % 6 === 1) await api.mutate('setReaction', { workId, reaction: 'LIKE' })
    if (index % 6 === 2) await api.mutate('setInMyList', { workId, inMyList: true })
  }
}
