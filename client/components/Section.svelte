<script lang="ts">
  import type { Snippet } from 'svelte'

  let { title, actions, children }: { title: string; actions?: Snippet; children: Snippet } = $props()
</script>

<section aria-label={title}>
  <header>
    <h2>{title}</h2>
    {@render actions?.()}
  </header>
  {@render children()}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
  }
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-4);
  }
</style>
