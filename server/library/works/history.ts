// What a viewer has begun, for the lists that are filtered or sorted by it.
import type { Viewer } from '../../accounts/viewer.ts'
import type { Library } from '../memory.ts'
import { BEGUN, browsableWorks } from './filters.ts'
import { LEAF_KINDS } from './kinds.ts'
import { type Candidate, distinct, WITH_LINEAGE } from './reach.ts'

/** The latest first. A series or an album was last played when one of its episodes or tracks was. */
export async function startedWorks(library: Library, viewer: Viewer): Promise<Candidate[]> {
  const { progress } = library.db.read
  const own = { userId: viewer.userId, ...BEGUN }
  const where = { ...own, work: browsableWorks(viewer) }

  async function findLineages(): Promise<Record<string, Candidate[]>> {
    const rows = await progress.findMany({ where, select: { work: { select: { ...WITH_LINEAGE, kind: true } } } })
    const lineages = rows.map(({ work }) => {
      const above = LEAF_KINDS.includes(work.kind) ? [work.parent, work.parent?.parent] : []
      return [work.id, distinct([work, ...above])] as const
    })
    return Object.fromEntries(lineages)
  }

  const lineages = await library.remember(['lineages', where, library.history], findLineages)
  // The order changes as works play, which the revision does not.
  const played = await progress.findMany({ where: own, orderBy: { updatedAt: 'desc' }, select: { workId: true } })
  return distinct(played.flatMap(({ workId }) => lineages[workId] ?? []))
}
