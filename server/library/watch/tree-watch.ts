import path from 'node:path'
import type { BackendType, Event } from '@parcel/watcher'
import type { Watching, WatchOptions } from './watching.ts'

// Named, because the library would otherwise look for Watchman first.
const BACKENDS: Partial<Record<NodeJS.Platform, BackendType>> = {
  linux: 'inotify',
  darwin: 'fs-events',
  win32: 'windows',
}

/** For systems on which one watch covers all that lies below a folder. */
export async function watchTree({ root, ignored, onChange }: WatchOptions): Promise<Watching> {
  const { subscribe } = await import('@parcel/watcher')
  function onEvents(error: Error | null, events: Event[]): void {
    // Events were dropped.
    if (error) onChange('')
    for (const event of events) onChange(path.relative(root, event.path).replaceAll(path.sep, '/'))
  }
  const subscription = await subscribe(root, onEvents, { backend: BACKENDS[process.platform], ignore: [ignored] })
  // It fails when the folder has gone, and then there is nothing left to stop.
  return { close: () => subscription.unsubscribe().catch(() => undefined) }
}
