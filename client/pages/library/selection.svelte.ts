import { SvelteMap } from 'svelte/reactivity'
import type { ListedWork } from './work-list.svelte.ts'

/** The works that are ticked in a grid. It outlasts a change of search, filter or folder. */
export class Selection {
  active = $state(false)
  readonly works = new SvelteMap<string, ListedWork>()
  /** A grid that is scrolled down does not reload, except after a merge. */
  merges = $state(0)

  toggle(work: ListedWork): void {
    if (!this.works.delete(work.id)) this.works.set(work.id, work)
  }

  stop(): void {
    this.active = false
    this.works.clear()
  }

  merged(): void {
    this.merges++
    this.stop()
  }
}
