<!-- @component A row of wide cards that scrolls sideways, out to the edges of the page. -->
<script lang="ts" generics="Item extends { id: string }">
  import type { Snippet } from 'svelte'

  let { items, card }: { items: Item[]; card: Snippet<[Item]> } = $props()
</script>

<ul>
  {#each items as item (item.id)}
    <li>{@render card(item)}</li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-auto-columns: clamp(15rem, 24vw, 21rem);
    grid-auto-flow: column;
    gap: var(--grid-gap);
    margin: calc(-1 * var(--space-2)) calc(-1 * var(--gutter));
    padding: var(--space-2) var(--gutter);
    overflow-x: auto;
    overscroll-behavior-x: contain;
    scrollbar-color: var(--color-tint-strong) transparent;
    scrollbar-width: thin;
  }
</style>
