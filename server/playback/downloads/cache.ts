import fs from 'node:fs/promises'
import path from 'node:path'
import type { Bundle } from '../../db/models.ts'
import type { Foundations } from '../../foundations.ts'
import { keyOf } from '../../jobs/open-jobs.ts'
import { LocalStorage } from '../../sources/local-storage.ts'
import type { StoredFile } from '../../sources/storage.ts'
import type { PlannedPart } from './plan.ts'

const MINUTE_MS = 60_000
const HOUR_MS = 60 * MINUTE_MS
const LIFETIME_MS = 7 * 24 * HOUR_MS
/** A device that has stayed away this long no longer keeps others waiting for room. */
const CLAIM_MS = 24 * HOUR_MS

export function partsOf(bundle: Bundle): PlannedPart[] {
  return bundle.plan as PlannedPart[]
}

/** The converted files of bundles, kept within a size and a lifetime. */
export class BundleCache {
  readonly mostBytes: number
  readonly #foundations: Foundations

  constructor(foundations: Foundations, mostBytes: number) {
    this.#foundations = foundations
    this.mostBytes = mostBytes
  }

  folderOf(bundleId: string): string {
    return path.join(this.#foundations.folders.downloads, bundleId)
  }

  fileOf(bundle: Bundle, index: number): StoredFile {
    const storage = new LocalStorage(this.folderOf(bundle.id), this.#foundations.folders.temporary)
    return { storage, path: `${index}.mp4` }
  }

  /** False too when someone has emptied the cache folder. */
  async holds(bundle: Bundle): Promise<boolean> {
    const converted = partsOf(bundle).flatMap((part, index) => (part.conversion ? this.fileOf(bundle, index) : []))
    const found = await Promise.allSettled(converted.map((file) => file.storage.stat(file.path)))
    return bundle.ready && found.every(({ status }) => status === 'fulfilled')
  }

  async noteUse({ id, usedAt }: Bundle): Promise<void> {
    if (Date.now() - usedAt.getTime() < MINUTE_MS) return
    await this.#foundations.db.write((tx) => tx.bundle.updateMany({ where: { id }, data: { usedAt: new Date() } }))
  }

  /** Queues the bundle's job, unless that waits or runs already. */
  async prepare({ id, fileId, label, postponed }: Bundle): Promise<void> {
    const { db, jobs } = this.#foundations
    const open = await db.read.job.count({
      where: { key: keyOf('DOWNLOAD', id), state: { in: ['QUEUED', 'RUNNING'] } },
    })
    // A job that has just postponed its bundle may still count as running.
    if (open > 0 && !postponed) return
    await db.write((tx) => tx.bundle.updateMany({ where: { id }, data: { ready: false, postponed: false } }))
    const work = await db.read.work.findFirst({ where: { files: { some: { id: fileId } } } })
    const title = `Prepare ${work?.title ?? 'a file'} for download in ${label}`
    await jobs.add({ kind: 'DOWNLOAD', input: { bundleId: id }, title, subject: id })
  }

  /** Removes the least recently used bundles that no device is fetching, and says whether that was enough. */
  async makeRoom(bytes: number): Promise<boolean> {
    const held = await this.#foundations.db.read.bundle.findMany({
      where: { ready: true, cacheSize: { gt: 0 } },
      include: { _count: { select: { downloads: true } } },
      orderBy: { usedAt: 'asc' },
    })
    let excess = held.reduce((total, bundle) => total + bundle.cacheSize, bytes) - this.mostBytes
    const unclaimed = held.filter((bundle) => bundle._count.downloads === 0)
    const abandoned = held.filter((bundle) => Date.now() - bundle.usedAt.getTime() > CLAIM_MS)
    for (const bundle of new Set([...unclaimed, ...abandoned])) {
      if (excess <= 0) break
      await this.discard(bundle.id)
      excess -= bundle.cacheSize
    }
    return excess <= 0
  }

  /** Its downloads go with it. */
  async discard(id: string): Promise<void> {
    const { db, jobs } = this.#foundations
    await db.write((tx) => tx.bundle.deleteMany({ where: { id } }))
    await jobs.cancelSubject(id)
    await fs.rm(this.folderOf(id), { recursive: true, force: true })
  }

  async resumePostponed(): Promise<void> {
    const waiting = await this.#foundations.db.read.bundle.findMany({
      where: { postponed: true },
      orderBy: { id: 'asc' },
    })
    for (const bundle of waiting) await this.prepare(bundle)
  }

  /** Tidies now and every hour, until the returned function is called. */
  async keepTidy(): Promise<() => Promise<void>> {
    const tidy = (): Promise<void> =>
      this.tidy().catch((error: unknown) => this.#foundations.log.warn({ err: error }, 'Could not tidy downloads'))
    let latest = tidy()
    await latest
    const timer = setInterval(() => void (latest = tidy()), HOUR_MS)
    return () => {
      clearInterval(timer)
      return latest
    }
  }

  async tidy(): Promise<void> {
    const { db, folders } = this.#foundations
    // Listed first, so that a folder made meanwhile is not taken for a stray one.
    const names = await fs.readdir(folders.downloads).catch(() => [])
    const bundles = await db.read.bundle.findMany({ select: { id: true, usedAt: true } })
    const known = new Set(bundles.map(({ id }) => id))
    const expired = bundles.filter(({ usedAt }) => Date.now() - usedAt.getTime() > LIFETIME_MS).map(({ id }) => id)
    for (const id of [...expired, ...names.filter((name) => !known.has(name))]) await this.discard(id)
    await this.makeRoom(0)
    await this.resumePostponed()
  }
}
