import type { Api } from '../../api/api.svelte.ts'
import type { Listing } from './view.ts'
import { WorkList } from './work-list.svelte.ts'

const LISTS_KEPT = 4

/** They belong to the connection, and so outlive a page but not a sign-in. */
const recentLists = new WeakMap<Api, Map<string, WorkList>>()

/** The list as it was left, if that was lately, so that Back finds every work in its place. */
export function recallList(api: Api, listing: Listing): WorkList {
  const lists = recentLists.get(api) ?? new Map<string, WorkList>()
  const key = JSON.stringify(listing)
  const list = lists.get(key) ?? new WorkList(api, listing)
  lists.delete(key)
  lists.set(key, list)
  recentLists.set(api, new Map([...lists].slice(-LISTS_KEPT)))
  return list
}
