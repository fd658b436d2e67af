<!-- @component A field, with a button to unlock it if it is locked. -->
<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock'
  import LockOpen from '@lucide/svelte/icons/lock-open'
  import type { Snippet } from 'svelte'

  interface Props {
    label: string
    half: boolean
    locked: boolean
    unlocking: boolean
    ontoggle: () => void
    children: Snippet
  }

  let { label, half, locked, unlocking, ontoggle, children }: Props = $props()

  const Icon = $derived(unlocking ? LockOpen : Lock)
</script>

<div class:half>
  <fieldset disabled={unlocking}>{@render children()}</fieldset>
  {#if locked}
    <button type="button" aria-label="Unlock {label}" aria-pressed={unlocking} onclick={ontoggle}>
      <Icon size={14} aria-hidden="true" />{unlocking ? 'Unlocked' : 'Unlock'}
    </button>
  {/if}
</div>

<style>
  div {
    position: relative;
    grid-column: span 2;
  }
  .half {
    grid-column: span 1;
  }
  fieldset {
    min-width: 0;
    padding: 0;
    border: 0;
  }
  fieldset:disabled {
    opacity: 0.5;
  }
  button {
    position: absolute;
    top: -0.5rem;
    right: 0;
    display: flex;
    align-items: center;
    gap: var(--space-1);
    height: 2.125rem;
    color: var(--color-accent);
    font-size: var(--text-xs);
    font-weight: 600;
  }
  [aria-pressed='true'] {
    color: var(--color-text-muted);
  }
</style>
