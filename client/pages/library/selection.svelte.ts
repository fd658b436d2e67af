import { SvelteMap, SvelteSet } from 'svelte/reactivity'
import type { ListedWork } from './work-list.svelte.ts'

/** The works that an admin has ticked in a grid. It outlasts a change of search, filter or folder. */
export class Selection {
  active = $state(false)
  readonly works = new SvelteMap<string, ListedWork>()
  /** A grid that is scrolled down does not reload, so it leaves these out by itself. */
  readonly mergedAway = new SvelteSet<string>()

  toggle(work: ListedWork): void {
    if (!this.works.delete(work.id)) this.works.set(work.id, work)
  }

  stop(): void {
    this.active = false
    this.works.clear()
  }

  mergedInto(keptId: string): void {
    for (const id of this.works.keys()) {
      if (id !== keptId) this.mergedAway.add(id)
    }
    this.stop()
  }
}
