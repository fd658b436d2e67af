<script lang="ts">
  import Badge from '../../components/Badge.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import Page from '../../components/Page.svelte'
  import Lane from './Lane.svelte'
  import { LiveDashboard } from './live-dashboard.svelte.ts'
  import Playbacks from './Playbacks.svelte'
  import Throughput from './Throughput.svelte'
  import Totals from './Totals.svelte'

  let visibilityState = $state(document.visibilityState)
  const dashboard = new LiveDashboard(() => visibilityState === 'visible')
</script>

<svelte:document bind:visibilityState />

<Page title="Jobs" managed>
  {#snippet actions()}
    <span role="status">
      {#if dashboard.lost}<Badge text="Reconnecting" warning />{/if}
    </span>
  {/snippet}
  <Loaded query={dashboard}>
    {#snippet children({ throughput, playbacks, lanes, library, cache })}
      <Throughput {throughput} />
      <Playbacks {playbacks} />
      {#each lanes as status (status.lane)}<Lane {status} onchange={() => dashboard.refetch()} />{/each}
      <Totals {library} {cache} />
    {/snippet}
  </Loaded>
</Page>
