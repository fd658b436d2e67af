import type { Viewer } from '../../accounts/viewer.ts'
import type { Database } from '../../db/database.ts'
import type { Work } from '../../db/models.ts'
import { pageSize } from '../../db/paging.ts'
import { adjacentEpisode } from '../works/episodes.ts'
import { browsableWorks } from '../works/filters.ts'

const MOST_EPISODES_RECALLED = 500
const MOST_SERIES = 30

export interface NextUp {
  episode: Work
  series: { id: string; title: string }
}

/** For each series whose latest episode the viewer finished, the one that follows, unless they have begun it. */
export async function nextUp(db: Database, viewer: Viewer, first?: number | null): Promise<NextUp[]> {
  const size = pageSize(first)
  const { userId } = viewer
  const begun = { OR: [{ completed: true }, { position: { gt: 0 } }] }
  const liking = { parent: { parent: { opinions: { none: { userId, reaction: 'DISLIKE' as const } } } } }
  const recent = await db.read.progress.findMany({
    where: { userId, ...begun, work: { AND: [{ kind: 'EPISODE' }, liking, browsableWorks(viewer)] } },
    // Marking a season gives all its episodes one time, and the last of them is the one that counts.
    orderBy: [{ updatedAt: 'desc' }, { work: { parent: { position: 'desc' } } }, { work: { position: 'desc' } }],
    take: MOST_EPISODES_RECALLED,
    include: { work: { include: { parent: { select: { parent: { select: { id: true, title: true } } } } } } },
  })

  const seen = new Set<string>()
  const found: NextUp[] = []
  for (const { work, completed } of recent) {
    if (found.length >= size || seen.size >= MOST_SERIES) break
    const series = work.parent?.parent
    if (!series || seen.has(series.id)) continue
    seen.add(series.id)
    const episode = completed ? await adjacentEpisode(db, viewer, work, 1) : null
    if (episode === null) continue
    const isNew = (await db.read.progress.count({ where: { userId, workId: episode.id, ...begun } })) === 0
    if (isNew) found.push({ episode, series })
  }
  return found
}
