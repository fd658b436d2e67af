<script lang="ts">
  import type { Snippet } from 'svelte'

  interface Props {
    title: string
    /** For artwork. Pages of text keep to a readable width. */
    wide?: boolean
    actions?: Snippet
    children: Snippet
  }

  let { title, wide = false, actions, children }: Props = $props()
</script>

<svelte:head><title>{title} · Velour</title></svelte:head>

<div class:wide>
  <header>
    <h1>{title}</h1>
    {@render actions?.()}
  </header>
  {@render children()}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-5);
    max-width: 56rem;
    margin: 0 auto;
    padding: calc(var(--safe-top) + min(var(--gutter), var(--space-6))) var(--gutter) 0;
  }
  .wide {
    max-width: none;
    gap: var(--space-4);
  }
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-4);
    min-height: var(--touch-target);
  }
</style>
