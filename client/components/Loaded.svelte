<!-- @component Shows a query's data, or else why there is none yet. -->
<script lang="ts" generics="Data">
  import type { Snippet } from 'svelte'
  import ErrorState from './ErrorState.svelte'
  import LoadingState from './LoadingState.svelte'

  interface Props {
    query: { data: Data | undefined; error: string | undefined; refetch(): void }
    children: Snippet<[Data]>
  }

  let { query, children }: Props = $props()
</script>

{#if query.data}
  {@render children(query.data)}
{:else if query.error}
  <ErrorState message={query.error} onretry={() => query.refetch()} />
{:else}
  <LoadingState />
{/if}
