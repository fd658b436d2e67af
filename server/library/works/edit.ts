import { z } from 'zod'
import { requireAdmin, type Viewer } from '../../accounts/viewer.ts'
import type { Work } from '../../db/models.ts'
import type { Foundations } from '../../foundations.ts'
import { checkInput } from '../../input.ts'
import { factsFrom } from './facts.ts'
import { requireWork } from './queries.ts'
import { refreshWorks } from './refresh.ts'

const editShape = z.object({
  title: z.string().trim().normalize().min(1).max(500).optional(),
  year: z.int().min(1).max(9999).nullish(),
})

export interface WorkEdit {
  id: string
  title?: string | null
  year?: number | null
}

/** Stores an admin's edit as the strongest facts, which locks those fields against scans and providers. */
export async function updateWork({ db }: Foundations, viewer: Viewer, { id, ...input }: WorkEdit): Promise<Work> {
  requireAdmin(viewer)
  const edit = checkInput(editShape, input)
  await requireWork(db, viewer, id)
  return db.write(async (tx) => {
    const layers = await tx.workFacts.findMany({ where: { workId: id, origin: 'EDIT' } })
    const facts = { ...factsFrom(layers, 'EDIT'), ...edit }
    const key = { workId: id, origin: 'EDIT' } as const
    await tx.workFacts.upsert({ where: { workId_origin: key }, create: { ...key, facts }, update: { facts } })
    await refreshWorks(tx, [id])
    return tx.work.findUniqueOrThrow({ where: { id } })
  })
}
