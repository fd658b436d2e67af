<!-- @component A quiet card above the navigation bar. It never takes the focus. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x'
  import type { Snippet } from 'svelte'
  import IconButton from '../../components/IconButton.svelte'

  let { message, onclose, children }: { message: string; onclose: () => void; children: Snippet } = $props()
</script>

<div>
  <p>{message}</p>
  {@render children()}
  <IconButton icon={X} label="Dismiss" onclick={onclose} />
</div>

<style>
  div {
    position: fixed;
    right: calc(var(--safe-right) + var(--space-3));
    bottom: calc(var(--bar-height) + var(--mini-player-height, 0px) + var(--space-3));
    z-index: 10;
    display: flex;
    align-items: center;
    gap: var(--space-1);
    width: min(26rem, 100% - 2 * var(--space-3));
    padding: var(--space-2) var(--space-1) var(--space-2) var(--space-4);
    border-radius: var(--radius-lg);
    background: var(--color-raised);
    box-shadow: var(--shadow-raised);
  }
  p {
    flex: 1;
    margin-right: var(--space-2);
    font-size: var(--text-sm);
  }
</style>
