<script lang="ts">
  import CloudOff from '@lucide/svelte/icons/cloud-off'
  import { getApi } from '../api/api.svelte.ts'

  const { reachability } = getApi()
</script>

<div role="status">
  {#if !reachability.online}
    <p><CloudOff size={16} aria-hidden="true" />Offline. Showing what you saw last.</p>
  {/if}
</div>

<style>
  div {
    position: fixed;
    inset: auto 0 calc(var(--bar-height) + var(--mini-player-height, 0px) + var(--space-3)) var(--rail-width);
    z-index: 10;
    display: grid;
    justify-content: center;
    pointer-events: none;
  }
  p {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-4);
    border-radius: var(--radius-full);
    background: var(--color-raised);
    box-shadow: var(--shadow-raised);
    font-size: var(--text-sm);
  }
</style>
