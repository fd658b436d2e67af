import type { Viewer } from '../../accounts/viewer.ts'
import { countInitials } from '../../db/cohorts.ts'
import type { Database } from '../../db/database.ts'
import { encodeCursor } from '../../db/paging.ts'
import type { Library } from '../memory.ts'
import type { Condition, WorkFilter } from './filters.ts'
import { matchWorks } from './match.ts'
import { inPart, partsOf, remembered, type WorkSet } from './sets.ts'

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

/** Up to so many works, reading their keys is quicker than a count for each letter. */
const MOST_READ = 2000

export async function listInitials(library: Library, viewer: Viewer, filter: WorkFilter): Promise<Initial[]> {
  const set = await matchWorks(library, viewer, filter)
  const counts = await remembered(set, ['initials'], () => countLetters(set))
  const initials = STARTS.map(({ letter, from }, at) => ({
    letter,
    count: counts[at] ?? 0,
    cursor: encodeCursor([from, '']),
  }))
  return initials.filter(({ count }) => count > 0)
}

/** Whole cohorts have their tallies, and only the rest is counted. */
async function countLetters(set: WorkSet): Promise<number[]> {
  const { db, whole } = set
  const tallies = await countInitials(db, whole?.cohorts ?? [])
  let sums = STARTS.map(({ from }) => tallies.get(from) ?? 0)
  for (const part of whole ? partsOf({ ...whole, cohorts: [] }) : set.parts) {
    const counts = await countByLetter(db, inPart(set, part))
    sums = sums.map((sum, at) => sum + (counts[at] ?? 0))
  }
  return sums
}

async function countByLetter(db: Database, where: Condition): Promise<number[]> {
  const works = await db.read.work.findMany({
    where,
    orderBy: { sortKey: 'asc' },
    select: { sortKey: true },
    take: MOST_READ,
  })
  if (works.length < MOST_READ) {
    const letters = works.map(({ sortKey }) => STARTS.findLastIndex(({ from }) => from <= sortKey))
    return STARTS.map((_, at) => letters.filter((letter) => letter === at).length)
  }
  const counts: number[] = []
  for (const [at, { from }] of STARTS.entries()) {
    const sortKey = { gte: from, lt: STARTS[at + 1]?.from }
    counts.push(await db.read.work.count({ where: { AND: [{ sortKey }, where] } }))
    await new Promise(setImmediate)
  }
  return counts
}
