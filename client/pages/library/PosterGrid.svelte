<!-- @component Draws only the rows on screen. Columns are those that CSS gives any poster grid. -->
<script lang="ts">
  import { WindowVirtualizer } from 'virtua/svelte'
  import PosterCard from '../../components/PosterCard.svelte'
  import type { Selection } from './selection.svelte.ts'
  import type { ListedWork } from './work-list.svelte.ts'

  const ROWS_AHEAD = 8
  const BUFFER_PX = 600

  let { works, selection, onnearend }: { works: ListedWork[]; selection: Selection; onnearend: () => void } = $props()

  let gauge: HTMLElement
  let cardWidth = $state(0)
  let gaugeWidth = $state(0)
  let rowHeight = $state(0)
  let virtualizer: WindowVirtualizer<number> | undefined = $state()
  let lastRowSeen = $state(0)

  const columns = $derived(gaugeWidth > 0 && cardWidth > 0 ? countColumns() : 0)
  const rows = $derived(Array.from({ length: columns && Math.ceil(works.length / columns) }, (_, row) => row))

  function countColumns(): number {
    return getComputedStyle(gauge).gridTemplateColumns.split(' ').length
  }

  function track(): void {
    if (virtualizer) lastRowSeen = virtualizer.findItemIndex(scrollY + innerHeight)
  }

  $effect(() => {
    if (rows.length > 0 && lastRowSeen + ROWS_AHEAD >= rows.length) onnearend()
  })
</script>

<div class="frame">
  <!-- An unseen card tells the size of every row in advance, so that a far scroll position is exact. -->
  <div class="poster-grid row gauge" bind:this={gauge} bind:offsetWidth={gaugeWidth} bind:offsetHeight={rowHeight}>
    <span bind:offsetWidth={cardWidth}></span>
  </div>
  {#if columns > 0 && rowHeight > 0}
    {#key columns}
      <WindowVirtualizer
        bind:this={virtualizer}
        data={rows}
        itemSize={rowHeight}
        bufferSize={BUFFER_PX}
        onscroll={track}
      >
        {#snippet children(row)}
          <div class="poster-grid row" style:height="{rowHeight}px">
            {#each works.slice(row * columns, (row + 1) * columns) as work (work.id)}
              <PosterCard
                {work}
                selected={selection.works.has(work.id)}
                onselect={selection.active ? () => selection.toggle(work) : undefined}
              />
            {/each}
          </div>
        {/snippet}
      </WindowVirtualizer>
    {/key}
  {/if}
</div>

<style>
  .frame {
    position: relative;
  }
  .row {
    padding-bottom: calc(var(--grid-gap) + var(--space-1));
  }
  .gauge {
    position: absolute;
    inset: 0 0 auto;
    visibility: hidden;
  }
  span {
    aspect-ratio: 2 / 3;
    margin-bottom: var(--caption-height);
  }
</style>
