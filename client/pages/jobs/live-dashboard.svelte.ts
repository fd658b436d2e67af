import { untrack } from 'svelte'
import { getApi } from '../../api/api.svelte.ts'
import { messageOf } from '../../api/errors.ts'
import {
  type DashboardFragment,
  DashboardNowDocument,
  DashboardUpdatedDocument,
  type DashboardUpdatedSubscription,
} from '../../api/generated/graphql.ts'
import { keepSubscribed } from '../../api/live/keep-subscribed.ts'
import { fetchUncached } from '../../api/live/uncached.ts'

/** The dashboard, while its component lives and can be seen. Each message is whole, so a reconnection catches up. */
export class LiveDashboard {
  data: DashboardFragment | undefined = $state.raw()
  error: string | undefined = $state()
  /** Whether what is shown has stopped following the server. */
  lost = $state(false)
  readonly #api = getApi()

  constructor(isVisible: () => boolean) {
    $effect(() => {
      if (!isVisible()) return
      return untrack(() => {
        void this.refetch()
        return this.#subscribe()
      })
    })
  }

  /** Shows the result of an action without waiting for the next message. */
  async refetch(): Promise<void> {
    try {
      this.data = (await fetchUncached(this.#api, DashboardNowDocument, {})).dashboard
      this.error = undefined
    } catch (error) {
      this.error = messageOf(error)
    }
  }

  #subscribe(): () => void {
    return keepSubscribed(
      { query: DashboardUpdatedDocument.toString() },
      {
        onResult: ({ data }) => {
          this.lost = !data
          if (data) this.data = (data as DashboardUpdatedSubscription).dashboardUpdated
        },
        onConnected: () => {},
        onLost: () => (this.lost = true),
      },
    )
  }
}
