// Puts whole files into a source, and has them scanned. Every step can be run again.
import fs from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Source } from '../db/models.ts'
import { systemCodeOf } from '../errors.ts'
import type { Foundations } from '../foundations.ts'
import type { JobRun } from '../jobs/job.ts'
import { queueScan } from '../library/sources/scans.ts'
import { nameTaken } from '../sources/move-in.ts'
import type { Storage } from '../sources/storage.ts'
import { withOpenFile } from '../sources/with-open-file.ts'
import type { Delivery, Parcel, Sending } from './delivery.ts'
import { statIfThere } from './destinations.ts'
import { asStored, fingerprintOf } from './local-files.ts'
import { nextPart, type PartsCall, partsOf } from './parts.ts'

/** A scan waits for a file that was written a moment ago, in case it is still growing. */
const SETTLED_MS = 5000
const LOOK_EVERY_MS = 100

export interface DeliverOptions {
  signal: AbortSignal
  /** Told how many bytes a store has of all the files. */
  onSent: (bytes: number) => void
}

/** No file appears until all can, and from then on an abort is not heeded, so that none is left without the others. */
export async function deliver(
  { storages }: Foundations,
  delivery: Delivery,
  { signal, onSent }: DeliverOptions,
): Promise<void> {
  const { destination } = delivery
  const storage = storages.of(destination).forJob(signal)
  const parcels = delivery.notes.parcels ?? []
  for (const parcel of parcels) parcel.fingerprint ??= await fingerprintOf(asStored(parcel.local))
  await delivery.note({ parcels })
  const waiting: Parcel[] = []
  for (const parcel of parcels) {
    if (!(await hasArrived(storage, parcel))) waiting.push(parcel)
  }

  let sent = 0
  for (const parcel of storage.remote ? waiting : []) {
    const before = sent
    sent += await send(partsOf(storages, destination, signal), delivery, parcel, (bytes) => onSent(before + bytes))
  }
  signal.throwIfAborted()
  for (const parcel of waiting) {
    if (storage.remote) await join(partsOf(storages, destination), storages.of(destination), delivery, parcel)
    else await moveIn(storage, parcel)
  }
}

async function hasArrived(storage: Storage, { path, fingerprint }: Parcel): Promise<boolean> {
  if ((await statIfThere(storage, path)) === null) return false
  if ((await fingerprintOf({ storage, path })) === fingerprint) return true
  throw nameTaken()
}

async function moveIn(storage: Storage, { local, path }: Parcel): Promise<void> {
  const settled = new Date(Date.now() - SETTLED_MS)
  // Some network drives refuse, which costs only the wait.
  await fs.utimes(local, settled, settled).catch(() => undefined)
  await storage.moveIn(local, path, { replace: false })
}

/** Returns the file's size. */
function send(call: PartsCall, delivery: Delivery, parcel: Parcel, onSent: (bytes: number) => void): Promise<number> {
  const { path } = parcel
  const sendings = delivery.notes.sendings ?? []
  async function begin(): Promise<Sending> {
    const { id } = await call(path, (multipart, signal) => multipart.create(path, false, signal))
    const begun = { path, id, tags: [] }
    await delivery.note({ sendings: [...sendings, begun] })
    return begun
  }

  return withOpenFile(asStored(parcel.local), async (file) => {
    const { id, tags } = sendings.find((sending) => sending.path === path) ?? (await begin())
    for (let part = nextPart(file.size, tags.length); part !== null; part = nextPart(file.size, tags.length)) {
      const { number, start, end } = part
      onSent(start)
      const bytes = await file.read(start, end - start)
      const upload = { path, id, replace: false }
      const { tag } = await call(path, (multipart, signal) => multipart.putPart(upload, number, bytes, signal))
      tags.push(tag)
      await delivery.note({})
    }
    return file.size
  })
}

async function join(call: PartsCall, storage: Storage, delivery: Delivery, parcel: Parcel): Promise<void> {
  const { sendings = [] } = delivery.notes
  const sending = sendings.find(({ path }) => path === parcel.path)
  if (sending === undefined) throw new Error('A file cannot be joined before it is sent.')
  await joinParts(call, sending).catch(async (error: unknown) => {
    // The store may have done it, and its answer been lost.
    const mayBeDone = ['CONFLICT', 'NOT_FOUND'].includes(systemCodeOf(error) ?? '')
    if (!mayBeDone || !(await hasArrived(storage, parcel))) throw error
  })
  await delivery.note({ sendings: sendings.filter((other) => other !== sending) })
}

export function joinParts(call: PartsCall, { path, id, tags }: Sending): Promise<void> {
  const parts = tags.map((tag, index) => ({ number: index + 1, tag }))
  return call(path, (multipart, signal) => multipart.complete({ path, id, replace: false }, parts, signal))
}

/** Through the queue, since two scans of one source must never run side by side. */
export async function scanArrivals(
  { db, jobs }: Foundations,
  source: Source,
  paths: string[],
  run: JobRun,
): Promise<void> {
  run.report({ stage: 'Adding to the library', progress: 1 })
  const { id } = await queueScan(jobs, source, { paths })
  while ((await db.read.job.count({ where: { id, state: { in: ['QUEUED', 'RUNNING'] } } })) > 0) {
    await sleep(LOOK_EVERY_MS, undefined, { signal: run.signal })
  }
}
