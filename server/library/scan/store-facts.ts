import { isDeepStrictEqual } from 'node:util'
import type { Transaction } from '../../db/database.ts'
import type { WorkFacts } from '../../db/models.ts'
import { type Facts, factsFrom, isEmpty } from '../works/facts.ts'
import { idKeysOf, type Level, type LocalFacts } from './placement.ts'

/** What a file says of a work that already exists. */
export interface Statement {
  workId: string
  level: Level
  fileId: string
  /** Whether the file's name replaces what earlier names said, or only fills their gaps. */
  renames?: boolean
}

/** Local facts, with the file or folder that gave each field. */
interface Given {
  facts: Facts
  givers: Record<string, string>
}

const STAND_IN_TITLE = /^(?:Episode|Season|Section) [\d-]+$/

export async function storeStatement(tx: Transaction, { workId, level, fileId, renames }: Statement): Promise<void> {
  const layers = await tx.workFacts.findMany({ where: { workId, origin: { in: ['NAME', 'LOCAL'] } } })
  const before = factsFrom(layers, 'NAME')
  const named = renames ? level.named : fillGaps(before, level.named)
  if (!isDeepStrictEqual(named, before)) {
    await tx.workFacts.updateMany({ where: { workId, origin: 'NAME' }, data: { facts: named } })
  }
  if (level.local === undefined) return

  const stored = givenIn(layers.find((layer) => layer.origin === 'LOCAL'))
  const data = restated(stored, { via: fileId, ...level.local })
  if (isDeepStrictEqual(data, stored)) return
  const key = { workId, origin: 'LOCAL' } as const
  if (isEmpty(data.facts)) await tx.workFacts.deleteMany({ where: key })
  else await tx.workFacts.upsert({ where: { workId_origin: key }, create: { ...key, ...data }, update: data })

  if (isDeepStrictEqual(stored.facts.ids, data.facts.ids)) return
  const current = [...idKeysOf(level.kind, data.facts.ids), ...idKeysOf(level.kind, named.ids)]
  await tx.workKey.deleteMany({
    where: { workId, key: { in: idKeysOf(level.kind, stored.facts.ids), notIn: current } },
  })
  for (const idKey of current) {
    const free = { key: idKey, year: 0 }
    await tx.workKey.upsert({ where: { key_year: free }, create: { ...free, workId }, update: {} })
  }
}

function givenIn(layer: WorkFacts | undefined): Given {
  const facts = (layer?.facts ?? {}) as Facts
  const fromOneGiver = Object.fromEntries(Object.keys(facts).map((field) => [field, layer?.via ?? '']))
  return { facts, givers: (layer?.givers ?? fromOneGiver) as Given['givers'] }
}

/** One version may bring the NFO and another the poster, so each takes back only what it gave. */
function restated(stored: Given, { facts, via, doubtful = [] }: LocalFacts & { via: string }): Given {
  const kept = Object.entries(stored.facts).filter(([field]) => stored.givers[field] !== via)
  const isKept = (field: string): boolean => kept.some(([other]) => other === field)
  const offered = Object.entries(facts).filter(([field]) => !doubtful.includes(field) || !isKept(field))
  const givers = [...kept.map(([field]) => [field, stored.givers[field]]), ...offered.map(([field]) => [field, via])]
  return { facts: Object.fromEntries([...kept, ...offered]), givers: Object.fromEntries(givers) as Given['givers'] }
}

function fillGaps(known: Facts, offered: Facts): Facts {
  const hasTitle = known.title !== undefined && !STAND_IN_TITLE.test(known.title)
  const given = Object.entries(known).filter(([field, value]) => (field === 'title' ? hasTitle : value !== null))
  return { ...known, ...offered, ...Object.fromEntries(given), category: offered.category }
}
