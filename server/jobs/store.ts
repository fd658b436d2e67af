import type { Database } from '../db/database.ts'
import { newId } from '../db/ids.ts'
import type { Job, JobKind, JobState } from '../db/models.ts'
import { ID_KEY, type Page, type PageRequest, readPage } from '../db/paging.ts'
import { interrupted, type JobChange, type JobRequest } from './changes.ts'

export interface JobFilter {
  kinds?: JobKind[] | null
  states?: JobState[] | null
}

const OPEN_STATES: JobState[] = ['QUEUED', 'RUNNING']
/** Below SQLite's limit on the parameters of one statement. */
const PRUNE_BATCH = 500

export function insertJob(db: Database, request: JobRequest): Promise<Job> {
  return db.write((tx) => tx.job.create({ data: { ...request, id: newId('Job'), state: 'QUEUED' } }))
}

export function updateJob(db: Database, id: string, change: JobChange): Promise<Job> {
  return db.write((tx) => tx.job.update({ where: { id }, data: change }))
}

/** The jobs that the last run of the server left undone, all queued again, those that were running first. */
export async function recoverJobs(db: Database): Promise<Job[]> {
  const queued = await db.read.job.findMany({ where: { state: 'QUEUED' }, orderBy: { id: 'asc' } })
  const resumed: Job[] = []
  for (const job of await db.read.job.findMany({ where: { state: 'RUNNING' }, orderBy: { id: 'asc' } })) {
    resumed.push(await updateJob(db, job.id, interrupted(job)))
  }
  return [...resumed, ...queued]
}

/** Newest first. */
export function readJobs<Item extends Job>(
  db: Database,
  request: PageRequest & { filter?: JobFilter | null },
  present: (job: Job) => Item,
): Promise<Page<Item>> {
  const { kinds, states } = request.filter ?? {}
  const where = { kind: kinds ? { in: kinds } : undefined, state: states ? { in: states } : undefined }
  return readPage<Item, [string]>(request, {
    ...ID_KEY,
    async find(after, take): Promise<Item[]> {
      const id = after ? { lt: after[0] } : undefined
      const jobs = await db.read.job.findMany({ where: { ...where, id }, orderBy: { id: 'desc' }, take })
      return jobs.map(present)
    },
    count: () => db.read.job.count({ where }),
  })
}

/** Deletes finished jobs beyond the latest `keep`, and returns their ids. */
export async function pruneJobs(db: Database, keep: number): Promise<string[]> {
  const old = await db.read.job.findMany({
    where: { state: { notIn: OPEN_STATES } },
    orderBy: [{ finishedAt: 'desc' }, { id: 'desc' }],
    select: { id: true },
    skip: keep,
    take: PRUNE_BATCH,
  })
  const ids = old.map((job) => job.id)
  if (ids.length > 0) await db.write((tx) => tx.job.deleteMany({ where: { id: { in: ids } } }))
  return ids
}
