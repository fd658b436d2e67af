import type { JobRun } from './job.ts'

/** Works through a list one item at a time, reporting progress and speed, and stopping when the job is aborted. */
export async function workThrough<Item>(
  run: JobRun,
  stage: string,
  items: Item[],
  handle: (item: Item) => Promise<void>,
): Promise<void> {
  const startedAt = performance.now()
  for (const [index, item] of items.entries()) {
    run.signal.throwIfAborted()
    await handle(item)
    const done = index + 1
    run.report({
      stage: `${stage} (${done} of ${items.length})`,
      progress: done / items.length,
      speed: { value: (done * 1000) / (performance.now() - startedAt), unit: 'FILES_PER_SECOND' },
    })
    // An item that needs only the database would otherwise never let a request in.
    await new Promise(setImmediate)
  }
  run.signal.throwIfAborted()
}
