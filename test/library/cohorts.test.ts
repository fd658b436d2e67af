// Lists decide who sees what by cohorts, which triggers keep. They must agree with the rules as asked of each work.
import fc from 'fast-check'
import { afterAll, beforeAll, expect, it } from 'vitest'
import type { Access, Viewer } from '../../server/accounts/viewer.ts'
import type { Database, Transaction } from '../../server/db/database.ts'
import { newId } from '../../server/db/ids.ts'
import type { Work, WorkKind } from '../../server/db/models.ts'
import { LibraryMemory } from '../../server/library/memory.ts'
import { markMissing } from '../../server/library/scan/write.ts'
import { columnsOf, type Facts } from '../../server/library/works/facts.ts'
import { browsableWorks, childConditions, NOT_STILLS, type WorkFilter } from '../../server/library/works/filters.ts'
import { listInitials } from '../../server/library/works/initials.ts'
import { listWorks } from '../../server/library/works/list.ts'
import { listKinds } from '../../server/library/works/match.ts'
import { mergeInto } from '../../server/library/works/merge.ts'
import { SORTS } from '../../server/library/works/order.ts'
import { refreshWorks } from '../../server/library/works/refresh.ts'
import { openDatabaseOf } from '../support/database.ts'
import { tempFolder } from '../support/files.ts'

const SOURCES = ['s0', 's1', 's2']
const TITLES = ['Ash Bay', 'Birch', 'Bay 9', '9 Bay', 'Zinc', 'Бухта bay', '…', '𐐀']
const AGE_RATINGS = [null, 'G', 'PG-13', 'R']
const TREES: WorkKind[][] = [
  ['MOVIE'],
  ['VIDEO'],
  ['MOVIE', 'EXTRA'],
  ['MOVIE', 'GALLERY', 'PHOTO'],
  ['SERIES', 'SEASON', 'EPISODE'],
  ['GALLERY', 'PHOTO'],
]
const FILTERS: WorkFilter[] = [
  {},
  { kinds: ['MOVIE', 'SERIES', 'VIDEO'] },
  { categories: ['ANIME'] },
  { sourceId: 's1' },
  { year: { min: 2001 } },
  { search: 'bay' },
]
const LIMITS: Partial<Access>[] = [{ role: 'ADMIN' }, {}, { maxAge: 13 }, { maxAge: 0, allowUnrated: true }]
const VIEWERS = LIMITS.map((limits) => {
  const access = { userId: 'u', role: 'MEMBER', maxAge: null, allowUnrated: false, onlyWorkId: null, ...limits }
  return { userId: 'u', access } as Viewer
})

/** Makes every choice of one step from that step's numbers. */
type Pick = <Item>(items: Item[]) => Item
type Change = (tx: Transaction, pick: Pick, work: Work, all: Work[]) => Promise<unknown>

const factsOf = (pick: Pick): Facts => ({
  title: pick(TITLES),
  ageRating: pick(AGE_RATINGS),
  category: pick(['MOVIES', 'ANIME']),
  year: pick([null, 2000, 2001]),
  rating: pick([null, 7, 7.5]),
})

function addFile(tx: Transaction, workId: string, sourceId: string) {
  const id = newId('MediaFile')
  return tx.mediaFile.create({ data: { id, workId, sourceId, path: `${id}.mkv`, size: 1, modifiedMs: 1 } })
}

async function addTree(tx: Transaction, pick: Pick, kinds: WorkKind[]) {
  const ids: string[] = []
  for (const kind of kinds) {
    const [id, facts] = [newId('Work'), factsOf(pick)]
    await tx.work.create({ data: { id, kind, parentId: ids.at(-1), ...columnsOf(kind, facts) } })
    await tx.workFacts.create({ data: { workId: id, origin: 'NAME', facts } })
    if (!['SERIES', 'SEASON', 'GALLERY'].includes(kind)) await addFile(tx, id, pick(SOURCES))
    ids.push(id)
  }
  await refreshWorks(tx, ids.toReversed())
}

const addSource = (tx: Transaction, id: string) =>
  tx.source.create({ data: { id, name: id, kind: 'LOCAL', location: id, private: id !== 's0' } })

const grant = (tx: Transaction, pick: Pick, target: object) => {
  const holder = pick<object>([{ userId: 'u' }, { groupId: 'g' }])
  return tx.accessGrant.create({ data: { id: newId('AccessGrant'), level: 'VIEW', ...holder, ...target } })
}

const CHANGES: Record<string, Change> = {
  add: (tx, pick) => addTree(tx, pick, pick(TREES)),
  async edit(tx, pick, { id }) {
    await tx.workFacts.updateMany({ where: { workId: id }, data: { facts: factsOf(pick) } })
    await refreshWorks(tx, [id])
  },
  async copy(tx, pick, { id, kind }) {
    if (kind !== 'GALLERY') await addFile(tx, id, pick(SOURCES))
    await refreshWorks(tx, [id])
  },
  async vanish(tx, _pick, { id }) {
    const file = await tx.mediaFile.findFirst({ where: { workId: id, missing: false } })
    if (file) await markMissing(tx, file.sourceId, [file.id])
  },
  async merge(tx, pick, work, all) {
    const other = pick(all.filter(({ kind }) => kind === work.kind))
    if (other.id !== work.id) await mergeInto(tx, work.id, other.id)
  },
  async move(tx, pick, { id, kind }, all) {
    const { parentId } = pick(all.filter((other) => other.kind === kind))
    await tx.work.update({ where: { id }, data: { parentId } })
  },
  recast: (tx, _pick, { id }) => tx.work.updateMany({ where: { id, kind: 'VIDEO' }, data: { kind: 'MOVIE' } }),
  remove: (tx, _pick, { id }) => tx.work.delete({ where: { id } }),
  grantWork: (tx, pick, { id }) => grant(tx, pick, { workId: id }),
  grantSource: (tx, pick) => grant(tx, pick, { sourceId: pick(SOURCES) }),
  revoke: (tx) => tx.accessGrant.deleteMany({ where: { sourceId: { not: null } } }),
  async joinOrLeave(tx) {
    if ((await tx.membership.deleteMany()).count > 0) return
    await tx.membership.create({ data: { userId: 'u', groupId: 'g' } })
  },
  alterSource(tx, pick) {
    const data = { private: pick([true, true, false]), enabled: pick([true, true, false]) }
    return tx.source.update({ where: { id: pick(SOURCES) }, data })
  },
  replaceSource: async (tx, pick) => addSource(tx, (await tx.source.delete({ where: { id: pick(SOURCES) } })).id),
}

let db: Database
let memory: LibraryMemory

beforeAll(async () => {
  db = await openDatabaseOf(tempFolder())
  memory = new LibraryMemory(db)
  await db.write(async (tx) => {
    await tx.user.create({ data: { id: 'u', email: 'u@example.com', role: 'MEMBER' } })
    await tx.group.create({ data: { id: 'g', name: 'Family' } })
  })
})
afterAll(() => db.close())

function letterOf({ sortKey }: Work) {
  if (sortKey < 'a') return '#'
  return sortKey < '{' ? sortKey[0]!.toUpperCase() : '…'
}

async function expectTheSameWorks(viewer: Viewer, pick: Pick) {
  const [filter, sort] = [pick(FILTERS), pick(Object.keys(SORTS) as (keyof typeof SORTS)[])]
  const { column, direction } = SORTS[sort]
  const meeting = await db.read.work.findMany({
    where: { AND: [NOT_STILLS, ...childConditions(viewer, filter)], year: filter.year ? { gte: 2001 } : undefined },
    orderBy: [{ [column]: direction }, { id: direction }],
  })
  const works = meeting.filter(({ title }) => !filter.search || /bay/i.test(title))
  const library = await memory.open()
  const list = (request: object) => listWorks(library, viewer, { filter, sort, ...request })
  const idsIn = async (request: object) => (await list(request)).edges.map(({ node }) => node.id)
  const ids = works.map(({ id }) => id)

  const all = await list({ first: 200 })
  expect(all.edges.map(({ node }) => node.id)).toEqual(ids)
  expect(await all.totalCount()).toBe(ids.length)
  const skip = pick([...ids.keys(), ids.length])
  expect(await idsIn({ skip, first: 3 })).toEqual(ids.slice(skip, skip + 3))
  const after = all.edges[skip]?.cursor
  if (after) expect(await idsIn({ after, skip: 1, first: 3 })).toEqual(ids.slice(skip + 2, skip + 5))
  const letters = (await listInitials(library, viewer, filter)).flatMap(({ letter, count }) =>
    Array(count).fill(letter),
  )
  expect(letters.toSorted()).toEqual(works.map(letterOf).toSorted())
}

async function expectTheSameKindsAndCount(viewer: Viewer) {
  const works = await db.read.work.findMany({ where: { AND: [NOT_STILLS, browsableWorks(viewer)] } })
  const library = await memory.open()
  expect(new Set(await listKinds(library, viewer))).toEqual(new Set(works.map(({ kind }) => kind)))
  expect(await (await listWorks(library, viewer, { first: 0 })).totalCount()).toBe(works.length)
}

it('lists, counts and divides into letters just what each viewer may see, after any changes', async () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(CHANGES), 'edit', 'grantWork'), fc.nat())
  const steps = fc.noBias(fc.array(step, { minLength: 20, maxLength: 20 }))
  const property = fc.asyncProperty(steps, async (changes) => {
    let state = changes[0]![1]
    const pick: Pick = (items) => {
      state = ((state + 1) * 48_271) % 2_147_483_647
      return items[state % items.length]!
    }
    await db.write(async (tx) => {
      await tx.work.deleteMany()
      await tx.source.deleteMany()
      for (const id of SOURCES) await addSource(tx, id)
      for (const kinds of [...TREES, ...TREES]) await addTree(tx, pick, kinds)
      const all = await tx.work.findMany({ orderBy: { id: 'asc' } })
      for (const { id } of [pick(all), pick(all), pick(all)]) await grant(tx, pick, { workId: id })
    })
    for (const [name, seed] of changes) {
      state = seed
      const all = await db.read.work.findMany({ orderBy: { id: 'asc' } })
      await db.write((tx) => CHANGES[name]!(tx, pick, pick(all), all))
      for (const viewer of [pick(VIEWERS), pick(VIEWERS)]) await expectTheSameWorks(viewer, pick)
    }
    for (const id of SOURCES) {
      for (const viewer of VIEWERS) await expectTheSameKindsAndCount(viewer)
      await db.write((tx) => tx.source.update({ where: { id }, data: { enabled: false } }))
    }
  })
  await fc.assert(property, { seed: 11, numRuns: 3, endOnFailure: true })
})
