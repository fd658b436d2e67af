<!-- @component Fetches a component's code when it is first shown, so that members never download what is for admins. -->
<script lang="ts" generics="Loaded">
  import type { Snippet } from 'svelte'
  import ErrorState from './ErrorState.svelte'
  import LoadingState from './LoadingState.svelte'

  let { load, children }: { load: () => Promise<{ default: Loaded }>; children: Snippet<[Loaded]> } = $props()
</script>

{#await load()}
  <LoadingState />
{:then module}
  {@render children(module.default)}
{:catch}
  <ErrorState message="Check your connection." onretry={() => location.reload()} />
{/await}
