<script lang="ts">
  import type { Snippet } from 'svelte'
  import ErrorState from '../components/ErrorState.svelte'
  import { getNavigation } from '../navigation.ts'
  import Prompts from '../offline/install/Prompts.svelte'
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
<Prompts />

<style>
  main {
    padding: 0 var(--safe-right) calc(var(--bar-height) + var(--space-6)) max(var(--rail-width), var(--safe-left));
  }
  /* Installed on iOS, the page scrolls under the clock, which is always white. */
  main::before {
    content: '';
    position: fixed;
    inset: 0 0 auto;
    z-index: 9;
    height: var(--safe-top);
    background: var(--color-scrim);
    backdrop-filter: blur(16px);
  }
</style>
