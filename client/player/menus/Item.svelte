<!-- @component A row of a menu. With `checked`, it is one of several choices. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte'
  import Check from '@lucide/svelte/icons/check'
  import ChevronRight from '@lucide/svelte/icons/chevron-right'

  interface Props {
    name: string
    /** Shown at the far end. */
    detail?: string
    icon?: LucideIcon
    checked?: boolean
    /** Whether it leads to another page of the menu. */
    opens?: boolean
    onclick: () => void
  }

  let { name, detail, icon: Icon, checked, opens, onclick }: Props = $props()
</script>

<button type="button" aria-pressed={checked} {onclick}>
  <span class="icon">
    {#if Icon}<Icon size={20} aria-hidden="true" />{:else if checked}<Check size={20} aria-hidden="true" />{/if}
  </span>
  <span class="name">{name}</span>
  <span class="detail truncate">{detail}</span>
  {#if opens}<span class="icon"><ChevronRight size={18} aria-hidden="true" /></span>{/if}
</button>

<style>
  button {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    width: 100%;
    min-width: 0;
    min-height: var(--touch-target);
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius-md);
    outline-offset: -2px;
    text-align: left;
  }
  .icon {
    flex: 0 0 1.25rem;
    color: var(--color-text-muted);
  }
  .name {
    overflow-wrap: anywhere;
  }
  .detail {
    flex: 1 1 0;
    min-width: 3.25rem;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .detail:empty {
    min-width: 0;
  }
  .detail + .icon {
    margin: 0 calc(-1 * var(--space-1));
  }
  [aria-pressed='true'] {
    font-weight: 650;
  }
  [aria-pressed='true'] .icon {
    color: var(--color-accent);
  }
  [aria-pressed='true'] .detail {
    font-weight: 400;
  }
  @media (hover: hover) {
    button:hover {
      background: var(--color-tint);
    }
  }
</style>
