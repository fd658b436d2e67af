// What TMDb answered is a layer of facts, kept with the question and the time. An empty one records "no match".
import type { Transaction } from '../../../db/database.ts'
import type { WorkFacts } from '../../../db/models.ts'
import { type Facts, isEmpty } from '../../works/facts.ts'

export const DAY_MS = 24 * 60 * 60_000
/** TMDb allows its data to be kept for six months. */
export const EXPIRES_AFTER_MS = 180 * DAY_MS
export const REFRESH_AFTER_MS = 150 * DAY_MS
const SEARCH_AGAIN_AFTER_MS = 30 * DAY_MS

export interface Answer {
  workId: string
  origin: 'PROVIDER' | 'CHOSEN'
  question: string
  facts: Facts
}

export function isDue(layer: WorkFacts | undefined, question: string, now: number): boolean {
  if (layer?.via !== question || layer.fetchedAt === null) return true
  const lifetime = isEmpty(layer.facts as Facts) ? SEARCH_AGAIN_AFTER_MS : REFRESH_AFTER_MS
  return now - layer.fetchedAt.getTime() > lifetime
}

export async function storeAnswer(tx: Transaction, { workId, origin, question, facts }: Answer): Promise<void> {
  if ((await tx.work.count({ where: { id: workId } })) === 0) return
  const data = { facts, via: question, fetchedAt: new Date() }
  const key = { workId, origin }
  await tx.workFacts.upsert({ where: { workId_origin: key }, create: { ...key, ...data }, update: data })
}

/** Removes what TMDb said of a work, its seasons and its episodes, and returns the works to refresh. */
export async function forgetAnswers(tx: Transaction, workId: string): Promise<string[]> {
  const family = { OR: [{ id: workId }, { parentId: workId }, { parent: { parentId: workId } }] }
  const where = { origin: 'PROVIDER', work: family } as const
  const layers = await tx.workFacts.findMany({ where, select: { workId: true } })
  await tx.workFacts.deleteMany({ where })
  return [workId, ...layers.map((layer) => layer.workId)]
}
