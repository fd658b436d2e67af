<script lang="ts">
  import type { Snippet } from 'svelte'

  let { href, title, detail, children }: { href: string; title: string; detail: string; children: Snippet } = $props()
</script>

<a {href}>
  <div class="picture">{@render children()}</div>
  <div class="title truncate" dir="auto">{title}</div>
  <div class="facts truncate">{detail}</div>
</a>

<style>
  a {
    display: block;
    min-width: 0;
    border-radius: var(--radius-md);
    outline-offset: 4px;
  }
  .picture {
    margin-bottom: var(--space-2);
    transition: scale var(--transition);
  }
  .title {
    font-size: var(--text-sm);
    font-weight: 600;
    line-height: 1.25rem;
    text-align: left;
  }
  .facts {
    height: 1.125rem;
    color: var(--color-text-muted);
    font-size: var(--text-xs);
  }
  @media (hover: hover) {
    a:hover .picture {
      scale: 1.03;
    }
  }
</style>
