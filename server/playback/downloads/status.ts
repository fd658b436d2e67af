// The little that a user is told of the job behind their download. A job's own words can name a path.
import type { Viewer } from '../../accounts/viewer.ts'
import type { Bundle } from '../../db/models.ts'
import type { Foundations } from '../../foundations.ts'
import type { JobInputs, LiveJob } from '../../jobs/job.ts'
import { keyOf } from '../../jobs/open-jobs.ts'
import type { JobPool } from '../../jobs/pool.ts'
import { type Download, findDownloads } from './requests.ts'

type Services = Foundations & { jobs: JobPool }

interface Status {
  state: 'QUEUED' | 'PREPARING' | 'READY' | 'FAILED'
  progress: number | null
  secondsLeft: number | null
  problem: string | null
}

export type LiveDownload = Download & Status

const QUEUED: Status = { state: 'QUEUED', progress: null, secondsLeft: null, problem: null }

function statusOf({ ready, postponed }: Bundle, job: LiveJob | null): Status {
  if (ready) return { ...QUEUED, state: 'READY', progress: 1 }
  if (postponed) return { ...QUEUED, problem: 'The server has no room for it until other downloads have finished.' }
  switch (job?.state) {
    case 'RUNNING':
      return { ...QUEUED, state: 'PREPARING', progress: job.progress, secondsLeft: job.secondsLeft }
    case 'FAILED':
      return {
        ...QUEUED,
        state: 'FAILED',
        problem: 'The server could not convert it. An admin can see why under Jobs.',
      }
    case 'CANCELLED':
      return { ...QUEUED, state: 'FAILED', problem: 'An admin cancelled its preparation.' }
    default:
      return QUEUED
  }
}

export function withStatus(services: Services, downloads: Download[]): Promise<LiveDownload[]> {
  return Promise.all(
    downloads.map(async (download) => {
      const job = download.bundle.ready ? null : await latestJob(services, download.bundleId)
      return { ...download, ...statusOf(download.bundle, job) }
    }),
  )
}

async function latestJob({ db, jobs }: Services, bundleId: string): Promise<LiveJob | null> {
  const where = { key: keyOf('DOWNLOAD', bundleId) }
  const row =
    (await db.read.job.findFirst({ where: { ...where, state: 'RUNNING' } })) ??
    (await db.read.job.findFirst({ where, orderBy: { id: 'desc' } }))
  return row && jobs.find(row.id)
}

/** Not a generator, since a generator cannot be ended while it waits. */
export function followDownloads(services: Services, viewer: Viewer): AsyncIterableIterator<LiveDownload> {
  const jobs = services.jobs.subscribe()
  const unread: LiveDownload[] = []

  async function downloadsBehind(job: LiveJob): Promise<LiveDownload[]> {
    if (job.kind !== 'DOWNLOAD') return []
    const { bundleId } = job.input as JobInputs['DOWNLOAD']
    const downloads = await findDownloads(services, viewer, { bundleId })
    return downloads.map((download) => ({ ...download, ...statusOf(download.bundle, job) }))
  }

  return {
    async next() {
      for (;;) {
        const value = unread.shift()
        if (value) return { done: false, value }
        const change = await jobs.next()
        if (change.done) return { done: true, value: undefined }
        unread.push(...(await downloadsBehind(change.value)))
      }
    },
    async return() {
      await jobs.return?.()
      return { done: true, value: undefined }
    },
    [Symbol.asyncIterator]() {
      return this
    },
  }
}
