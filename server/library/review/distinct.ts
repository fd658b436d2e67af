import { requireAdmin, type Viewer } from '../../accounts/viewer.ts'
import type { Database, Transaction } from '../../db/database.ts'
import { notFound, VelourError } from '../../errors.ts'

const MOST_AT_ONCE = 30

export async function markDistinct(tx: Transaction, workIds: string[]): Promise<void> {
  const ids = workIds.toSorted()
  for (const [index, oneId] of ids.entries()) {
    for (const otherId of ids.slice(index + 1)) {
      const pair = { oneId, otherId }
      await tx.distinctPair.upsert({ where: { oneId_otherId: pair }, create: pair, update: {} })
    }
  }
}

/** Stops these works from being proposed as duplicates of each other. */
export async function dismissDuplicates(db: Database, viewer: Viewer, workIds: string[]): Promise<void> {
  requireAdmin(viewer)
  const ids = [...new Set(workIds)]
  if (ids.length < 2 || ids.length > MOST_AT_ONCE) {
    throw new VelourError('BAD_INPUT', `Choose between 2 and ${MOST_AT_ONCE} works.`)
  }
  await db.write(async (tx) => {
    if ((await tx.work.count({ where: { id: { in: ids } } })) < ids.length) throw notFound('work')
    await markDistinct(tx, ids)
  })
}

/** Returns a test for whether an admin has told two works apart. */
export async function loadDistinct(db: Database): Promise<(one: string, other: string) => boolean> {
  const pairs = new Set((await db.read.distinctPair.findMany()).map(({ oneId, otherId }) => `${oneId} ${otherId}`))
  return (one, other) => pairs.has(`${one} ${other}`) || pairs.has(`${other} ${one}`)
}
