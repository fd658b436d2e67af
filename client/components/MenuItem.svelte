<!-- @component One action in a sheet of them. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte'

  let {
    icon: Icon,
    label,
    hint,
    onclick,
  }: { icon: LucideIcon; label: string; hint: string; onclick: () => void } = $props()

  const hintId = $props.id()
</script>

<button type="button" aria-label={label} aria-describedby={hintId} {onclick}>
  <span class="icon"><Icon size={20} aria-hidden="true" /></span>
  <span class="words"><strong>{label}</strong><span class="detail" id={hintId}>{hint}</span></span>
</button>

<style>
  button {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    width: 100%;
    padding-block: var(--space-2);
    border-radius: var(--radius-md);
    text-align: left;
  }
  .icon {
    padding: var(--space-3);
    border-radius: var(--radius-md);
    background: var(--color-raised);
    color: var(--color-text-muted);
  }
  .words {
    display: grid;
  }
  strong {
    font-weight: 600;
  }
  @media (hover: hover) {
    button:hover .icon {
      background: var(--color-accent-tint);
      color: var(--color-accent);
    }
  }
</style>
