<!-- @component The works of one listing. Make a new one when the listing changes. -->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte'
  import { getApi } from '../../api/api.svelte.ts'
  import ErrorState from '../../components/ErrorState.svelte'
  import LoadingState from '../../components/LoadingState.svelte'
  import PosterSkeletons from '../../components/PosterSkeletons.svelte'
  import { formatCount } from '../../format/units.ts'
  import { getNavigation } from '../../navigation.ts'
  import { isNearTop } from '../../shell/near-top.ts'
  import PosterGrid from './PosterGrid.svelte'
  import type { Selection } from './selection.svelte.ts'
  import type { Listing } from './view.ts'
  import { WorkList } from './work-list.svelte.ts'

  let { listing, selection, empty }: { listing: Listing; selection: Selection; empty: Snippet } = $props()

  const api = getApi()
  const { scroll } = getNavigation()
  const list = untrack(() => new WorkList(api, listing))
  const works = $derived(list.works.filter((work) => !selection.mergedAway.has(work.id)))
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
  <p class="detail" role="status">{formatCount(list.total - (list.works.length - works.length), 'title')}</p>
  <PosterGrid {works} {selection} onnearend={nearEnd} />
  {#if list.hasMore}
    <div>
      {#if list.error}
        <ErrorState title="The rest could not be loaded" message={list.error} onretry={() => list.loadMore()} />
      {:else}
        <LoadingState />
      {/if}
    </div>
  {/if}
{:else}
  {@render empty()}
{/if}

<style>
  div {
    --state-padding: var(--space-5);
  }
</style>
