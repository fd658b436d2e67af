<!-- @component Why a lesser part of the page is missing. While the server is away, the offline notice says it for all. -->
<script lang="ts">
  import { getApi } from '../../api/api.svelte.ts'
  import Button from '../../components/Button.svelte'
  import Problem from '../../components/Problem.svelte'

  let { name, query }: { name: string; query: { error: string | undefined; refetch(): void } } = $props()

  const { reachability } = getApi()
</script>

{#if query.error && reachability.online}
  <div>
    <Problem message="{name} could not be loaded. {query.error}" />
    <Button small onclick={() => query.refetch()}>Try again</Button>
  </div>
{/if}

<style>
  div {
    display: grid;
    justify-items: start;
    gap: var(--space-2);
  }
</style>
