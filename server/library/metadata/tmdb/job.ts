import { messageOf, VelourError } from '../../../errors.ts'
import type { Foundations } from '../../../foundations.ts'
import type { JobRun } from '../../../jobs/job.ts'
import { inBatches } from '../../batches.ts'
import { factsFrom } from '../../works/facts.ts'
import { refreshWorks } from '../../works/refresh.ts'
import { DAY_MS, EXPIRES_AFTER_MS } from './answers.ts'
import { lookUp } from './look-up.ts'
import { queueLookUps, requireAccess } from './settings.ts'

/** Looks up every film and series that is new, has changed, or has old details. The newest come first. */
export async function runLookUps(foundations: Foundations, run: JobRun): Promise<void> {
  const { db, log } = foundations
  const access = { ...(await requireAccess(foundations)), signal: run.signal }
  const all = await db.read.work.findMany({
    where: { kind: { in: ['MOVIE', 'SERIES'] }, present: true },
    orderBy: { addedAt: 'desc' },
    select: { id: true },
  })
  let done = 0
  for (const batch of inBatches(all.map((work) => work.id))) {
    for (const work of await db.read.work.findMany({ where: { id: { in: batch } }, include: { facts: true } })) {
      run.signal.throwIfAborted()
      await lookUp(foundations, access, work).catch((error: unknown) => {
        const code = error instanceof VelourError ? error.code : null
        // As a plain error, it makes the job try again later.
        if (code === 'PROVIDER_UNAVAILABLE') throw new Error(messageOf(error))
        if (code !== 'BAD_REPLY') throw error
        log.warn({ workId: work.id }, messageOf(error))
      })
      done++
      run.report({ stage: `Looking up (${done} of ${all.length})`, progress: done / all.length })
      await new Promise(setImmediate)
    }
  }
}

/** Refreshes what is old, now and once a day, and drops what could not be refreshed in time. Returns how to stop. */
export async function keepDetailsFresh(foundations: Foundations): Promise<() => Promise<void>> {
  async function tend(): Promise<void> {
    try {
      await dropExpired(foundations)
      await queueLookUps(foundations)
    } catch (error) {
      foundations.log.error({ err: error }, 'Could not check the age of details from TMDb')
    }
  }
  let round = tend()
  await round
  const timer = setInterval(() => {
    round = tend()
  }, DAY_MS)
  return () => {
    clearInterval(timer)
    return round
  }
}

async function dropExpired({ db }: Foundations): Promise<void> {
  const expired = { fetchedAt: { lt: new Date(Date.now() - EXPIRES_AFTER_MS) } }
  const found = await db.read.workFacts.findMany({ where: expired, select: { workId: true } })
  for (const workIds of inBatches(found.map((layer) => layer.workId))) {
    await db.write(async (tx) => {
      const where = { ...expired, workId: { in: workIds } }
      await tx.workFacts.deleteMany({ where: { ...where, origin: 'PROVIDER' } })
      // An admin's choice outlives the details that came with it.
      for (const layer of await tx.workFacts.findMany({ where })) {
        const tmdb = factsFrom([layer], 'CHOSEN').ids?.tmdb
        const data = { facts: tmdb ? { ids: { tmdb } } : {}, fetchedAt: null }
        await tx.workFacts.updateMany({ where: { workId: layer.workId, origin: layer.origin }, data })
      }
      await refreshWorks(tx, workIds)
    })
  }
}
