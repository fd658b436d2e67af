import { isDeepStrictEqual } from 'node:util'
import type { Transaction } from '../../db/database.ts'
import { type Facts, factsFrom, isEmpty } from '../works/facts.ts'
import type { Level } from './placement.ts'

/** What a file says of a work that already exists. */
export interface Statement {
  workId: string
  level: Level
  fileId: string
  /** Whether the file's name replaces what earlier names said, or only fills their gaps. */
  renames?: boolean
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

  const { facts, via = fileId } = level.local
  const stored = layers.find((layer) => layer.origin === 'LOCAL')
  const key = { workId, origin: 'LOCAL' } as const
  if (isEmpty(facts)) {
    if (stored?.via === via) await tx.workFacts.deleteMany({ where: key })
    return
  }
  // One version may bring the NFO and another the poster.
  const merged = stored?.via === via ? facts : { ...factsFrom(layers, 'LOCAL'), ...facts }
  if (isDeepStrictEqual(merged, stored?.facts)) return
  const data = { facts: merged, via }
  await tx.workFacts.upsert({ where: { workId_origin: key }, create: { ...key, ...data }, update: data })
}

function fillGaps(known: Facts, offered: Facts): Facts {
  const hasTitle = known.title !== undefined && !STAND_IN_TITLE.test(known.title)
  const given = Object.entries(known).filter(([field, value]) => (field === 'title' ? hasTitle : value !== null))
  return { ...known, ...offered, ...Object.fromEntries(given), category: offered.category }
}
