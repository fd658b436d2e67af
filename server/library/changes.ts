import { setTimeout as sleep } from 'node:timers/promises'
import type { Viewer } from '../accounts/viewer.ts'
import { isAdmin } from '../accounts/viewer.ts'
import { grantsOf, visibleSources } from '../accounts/visibility.ts'
import type { Foundations } from '../foundations.ts'

const LEAST_GAP_MS = 1000

/** Tells a viewer when works that they may see have changed: at once, and then at most once a second. */
export function libraryChanges({ db, events }: Foundations, viewer: Viewer): AsyncIterableIterator<Date> {
  const changed = new Set<string>()
  let wake = (): void => {}
  let open = true
  let lastSentAt = 0

  function onChange(sourceId: string): void {
    changed.add(sourceId)
    wake()
  }

  async function concernsViewer(): Promise<boolean> {
    const ids = { in: [...changed] }
    changed.clear()
    if (isAdmin(viewer)) return true
    if ((await db.read.source.count({ where: { AND: [{ id: ids }, visibleSources(viewer)] } })) > 0) return true
    const onWorkThere = { ...grantsOf(viewer.access).some, work: { sources: { some: { sourceId: ids } } } }
    return (await db.read.accessGrant.count({ where: onWorkThere })) > 0
  }

  events.on('libraryChanged', onChange)
  return {
    [Symbol.asyncIterator](): AsyncIterableIterator<Date> {
      return this
    },
    async next(): Promise<IteratorResult<Date>> {
      while (open) {
        if (changed.size === 0) await new Promise<void>((resolve) => (wake = resolve))
        await sleep(Math.max(0, lastSentAt + LEAST_GAP_MS - Date.now()), undefined, { ref: false })
        if (!open || !(await concernsViewer())) continue
        lastSentAt = Date.now()
        return { done: false, value: new Date(lastSentAt) }
      }
      return { done: true, value: undefined }
    },
    return(): Promise<IteratorResult<Date>> {
      open = false
      events.off('libraryChanged', onChange)
      wake()
      return Promise.resolve({ done: true, value: undefined })
    },
  }
}

export async function announceWork({ db, events }: Foundations, workId: string): Promise<void> {
  const links = await db.read.workSource.findMany({ where: { workId } })
  for (const { sourceId } of links) events.emit('libraryChanged', sourceId)
}
