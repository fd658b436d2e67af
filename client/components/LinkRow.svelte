<!-- @component An item of a `rows` list that leads somewhere. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte'
  import ChevronRight from '@lucide/svelte/icons/chevron-right'

  let { href, icon: Icon, title, detail }: { href: string; icon: LucideIcon; title: string; detail: string } = $props()
</script>

<li>
  <span class="icon"><Icon size={20} aria-hidden="true" /></span>
  <div>
    <a {href} dir="auto">{title}</a>
    <p class="detail">{detail}</p>
  </div>
  <ChevronRight size={18} aria-hidden="true" />
</li>

<style>
  li {
    position: relative;
    display: flex;
    align-items: center;
    gap: var(--space-3);
    color: var(--color-text-muted);
  }
  .icon {
    padding: var(--space-3);
    border-radius: var(--radius-md);
    background: var(--color-raised);
  }
  @media (hover: hover) {
    li:hover .icon {
      background: var(--color-accent-tint);
      color: var(--color-accent);
    }
  }
  div {
    flex: 1;
    min-width: 0;
  }
  a {
    color: var(--color-text);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  a::after {
    content: '';
    position: absolute;
    inset: 0;
  }
</style>
