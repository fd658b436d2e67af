import { z } from 'zod'
import type { Viewer } from '../accounts/viewer.ts'
import type { Database } from '../db/database.ts'
import { newId } from '../db/ids.ts'
import type { Marker } from '../db/models.ts'
import { notFound, VelourError } from '../errors.ts'
import { checkInput } from '../input.ts'
import { requirePlayableWork } from './progress.ts'

const MOST_MARKERS = 500

const markerShape = z.object({
  workId: z.string(),
  position: z.number().min(0),
  note: z.string().trim().max(1000).nullish(),
})

export async function addMarker(db: Database, viewer: Viewer, input: object): Promise<Marker> {
  const { workId, position, note } = checkInput(markerShape, input)
  await requirePlayableWork(db, viewer, workId)
  const owner = { userId: viewer.userId, workId }
  return db.write(async (tx) => {
    if ((await tx.marker.count({ where: owner })) >= MOST_MARKERS) {
      throw new VelourError('BAD_INPUT', `A work can have ${MOST_MARKERS} of your markers at most.`)
    }
    return tx.marker.create({ data: { id: newId('Marker'), ...owner, position, note: note || null } })
  })
}

export async function removeMarker(db: Database, viewer: Viewer, id: string): Promise<void> {
  const { count } = await db.write((tx) => tx.marker.deleteMany({ where: { id, userId: viewer.userId } }))
  if (count === 0) throw notFound('marker')
}
