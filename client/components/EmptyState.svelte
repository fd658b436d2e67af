<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte'
  import type { Snippet } from 'svelte'

  interface Props {
    icon: LucideIcon
    title: string
    message?: string
    /** What to do about it. */
    children?: Snippet
  }

  let { icon: Icon, title, message, children }: Props = $props()
</script>

<div class="state">
  <span class="icon"><Icon size={28} strokeWidth={1.75} aria-hidden="true" /></span>
  <h2>{title}</h2>
  {#if message}<p>{message}</p>{/if}
  {#if children}<div class="actions">{@render children()}</div>{/if}
</div>

<style>
  .state {
    display: grid;
    justify-items: center;
    gap: var(--space-2);
    max-width: 26rem;
    margin: 0 auto;
    padding: var(--state-padding, 14vh) var(--space-4);
    text-align: center;
  }
  .icon {
    margin-bottom: var(--space-3);
    padding: 1.125rem;
    border-radius: 50%;
    background: var(--color-accent-tint);
    color: var(--color-accent);
  }
  p {
    color: var(--color-text-muted);
    overflow-wrap: anywhere;
    text-wrap: balance;
  }
  .actions {
    display: flex;
    gap: var(--space-2);
    margin-top: var(--space-4);
  }
</style>
