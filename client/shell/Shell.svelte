<script lang="ts">
  import type { Snippet } from 'svelte'
  import ErrorState from '../components/ErrorState.svelte'
  import { getNavigation } from '../navigation.ts'
  import OfflineNotice from '../offline/OfflineNotice.svelte'
  import NavigationBar from './NavigationBar.svelte'

  let { children }: { children: Snippet } = $props()

  const navigation = getNavigation()
  const path = $derived(navigation.path)
</script>

<NavigationBar />
<main>
  {#key path}
    <svelte:boundary onerror={(error) => reportError(error)}>
      {@render children()}
      {#snippet failed()}
        <ErrorState message="Something went wrong on this page." onretry={() => location.reload()} />
      {/snippet}
    </svelte:boundary>
  {/key}
</main>
<OfflineNotice />

<style>
  main {
    padding: 0 var(--safe-right) calc(var(--bar-height) + var(--space-6)) var(--rail-width);
  }
</style>
