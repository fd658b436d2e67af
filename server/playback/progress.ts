import type { Viewer } from '../accounts/viewer.ts'
import type { Database } from '../db/database.ts'
import type { Progress } from '../db/models.ts'
import { VelourError } from '../errors.ts'
import { requireWork } from '../library/works/queries.ts'

const COMPLETED_PAST = 0.9
/** Players report every ten seconds. A longer step, even at the highest speed, is a seek and not time watched. */
const LONGEST_STEP_SECONDS = 45

type Standing = Pick<Progress, 'position' | 'completed' | 'playCount' | 'timeWatched'>

const NOT_STARTED: Standing = { position: 0, completed: false, playCount: 0, timeWatched: 0 }

export async function saveProgress(
  db: Database,
  viewer: Viewer,
  { workId, position }: { workId: string; position: number },
): Promise<Progress> {
  if (position < 0) throw new VelourError('BAD_INPUT', 'The position cannot be negative.')
  const work = await requireWork(db, viewer, workId)
  if (work.kind === 'SERIES' || work.kind === 'SEASON') {
    throw new VelourError('BAD_INPUT', 'Progress is saved for an episode, not for its season or series.')
  }
  const key = { userId: viewer.userId, workId }
  return db.write(async (tx) => {
    const before = await tx.progress.findUnique({ where: { userId_workId: key } })
    const after = { ...advance(before ?? NOT_STARTED, position, work.duration), updatedAt: new Date() }
    return tx.progress.upsert({ where: { userId_workId: key }, create: { ...key, ...after }, update: after })
  })
}

function advance(before: Standing, position: number, duration: number | null): Standing {
  const completed = duration !== null && position > duration * COMPLETED_PAST
  const step = position - before.position
  return {
    position,
    completed,
    playCount: before.playCount + (completed && !before.completed ? 1 : 0),
    timeWatched: before.timeWatched + (step > 0 && step <= LONGEST_STEP_SECONDS ? step : 0),
  }
}
