import { getApi } from '../../api/api.svelte.ts'
import { type JobState, JobUpdatedDocument } from '../../api/generated/graphql.ts'

const GATHER_MS = 200

/**
 * Keeps the cached jobs current while the component lives. Progress reaches the screen through the cache alone. A
 * change of state moves a job between lists and may have changed the library, so live queries ask again.
 */
export function followJobs(): void {
  const api = getApi()

  $effect(() => {
    const states: Record<string, JobState> = {}
    let timer: number | undefined

    function refresh(): void {
      timer = undefined
      api.refresh()
    }

    return api.subscribe(JobUpdatedDocument, ({ jobUpdated: job }) => {
      if (states[job.id] !== job.state) timer ??= window.setTimeout(refresh, GATHER_MS)
      if (job.finishedAt) delete states[job.id]
      else states[job.id] = job.state
    })
  })
}
