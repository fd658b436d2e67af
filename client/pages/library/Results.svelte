<!-- @component The works of one view. Make a new one when the view changes. -->
<script lang="ts">
  import SearchX from '@lucide/svelte/icons/search-x'
  import { untrack } from 'svelte'
  import { getApi } from '../../api/api.svelte.ts'
  import EmptyLibrary from '../../components/EmptyLibrary.svelte'
  import EmptyState from '../../components/EmptyState.svelte'
  import ErrorState from '../../components/ErrorState.svelte'
  import LoadingState from '../../components/LoadingState.svelte'
  import PosterSkeletons from '../../components/PosterSkeletons.svelte'
  import { formatCount } from '../../format/units.ts'
  import { getNavigation } from '../../navigation.ts'
  import { isNearTop } from '../../shell/near-top.ts'
  import PosterGrid from './PosterGrid.svelte'
  import { listingOf, type View } from './view.ts'
  import { WorkList } from './work-list.svelte.ts'

  let { view }: { view: View } = $props()

  const api = getApi()
  const { scroll } = getNavigation()
  const list = untrack(() => new WorkList(api, listingOf(view)))
  let refreshedAt: number | undefined

  $effect(() => {
    const outdated = api.revision !== refreshedAt
    const undisturbing = isNearTop() && !scroll.restoring
    if (!outdated || list.busy || !(undisturbing || list.total === undefined)) return
    refreshedAt = api.revision
    untrack(() => void list.refresh())
  })

  function nearEnd(): void {
    if (!list.busy && !list.error) void list.loadMore()
  }
</script>

{#if list.total === undefined}
  {#if list.error}
    <ErrorState message={list.error} onretry={() => list.refresh()} />
  {:else}
    <p class="detail">&nbsp;</p>
    <PosterSkeletons />
  {/if}
{:else if list.total > 0}
  <p class="detail" role="status">{formatCount(list.total, 'title')}</p>
  <PosterGrid works={list.works} onnearend={nearEnd} />
  {#if list.hasMore}
    <div>
      {#if list.error}
        <ErrorState title="The rest could not be loaded" message={list.error} onretry={() => list.loadMore()} />
      {:else}
        <LoadingState />
      {/if}
    </div>
  {/if}
{:else if view.search.trim()}
  <EmptyState icon={SearchX} title="No matches" message="Nothing here is called “{view.search.trim()}”." />
{:else if view.kind === 'all'}
  <EmptyLibrary />
{:else}
  <EmptyState icon={SearchX} title="No {view.kind} yet" message="They appear here when a scan finds some." />
{/if}

<style>
  div {
    --state-padding: var(--space-5);
  }
</style>
