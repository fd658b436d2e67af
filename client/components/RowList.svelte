<!-- @component A `rows` list, or a line that says why it is empty. -->
<script lang="ts" generics="Item extends { id: string }">
  import type { Snippet } from 'svelte'

  let { items, empty, row }: { items: Item[]; empty: string; row: Snippet<[Item]> } = $props()
</script>

<ul class="rows">
  {#each items as item (item.id)}
    {@render row(item)}
  {:else}
    <li class="detail">{empty}</li>
  {/each}
</ul>

<style>
  /* A dialog is a card already. */
  :global(dialog) ul > :global(li) {
    padding: var(--space-3) 0;
  }
</style>
