<!-- @component Steps through the pages of a list. The last of `cursors` is the `after` of the page on show. -->
<script lang="ts">
  import type { PagingFragment } from '../api/generated/graphql.ts'
  import Button from './Button.svelte'

  let { cursors = $bindable(), pageInfo }: { cursors: string[]; pageInfo: PagingFragment } = $props()

  function next(): void {
    if (pageInfo.endCursor) cursors = [...cursors, pageInfo.endCursor]
  }
</script>

{#if cursors.length > 0 || pageInfo.hasNextPage}
  <div>
    <Button small disabled={cursors.length === 0} onclick={() => (cursors = cursors.slice(0, -1))}>Previous</Button>
    <span class="detail">Page {cursors.length + 1}</span>
    <Button small disabled={!pageInfo.hasNextPage} onclick={next}>Next</Button>
  </div>
{/if}

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
</style>
