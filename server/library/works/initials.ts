import type { Viewer } from '../../accounts/viewer.ts'
import type { Database } from '../../db/database.ts'
import { encodeCursor } from '../../db/paging.ts'
import type { WorkFilter } from './filters.ts'
import { matchWorks } from './list.ts'

/** The stretch of a list by title in which titles begin with one letter. */
export interface Initial {
  letter: string
  count: number
  cursor: string
}

// Digits sort before the alphabet, and "{" is the first character after it.
const STARTS = [
  { letter: '#', from: '' },
  ...Array.from('abcdefghijklmnopqrstuvwxyz', (from) => ({ letter: from.toUpperCase(), from })),
  { letter: '…', from: '{' },
]

export async function listInitials(db: Database, viewer: Viewer, filter: WorkFilter): Promise<Initial[]> {
  const { where } = await matchWorks(db, viewer, filter)
  const initials: Initial[] = []
  for (const [index, { letter, from }] of STARTS.entries()) {
    const count = await db.read.work.count({
      where: { AND: [where, { sortKey: { gte: from, lt: STARTS[index + 1]?.from } }] },
    })
    if (count > 0) initials.push({ letter, count, cursor: encodeCursor([from, '']) })
    await new Promise(setImmediate)
  }
  return initials
}
