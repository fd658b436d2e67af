<script lang="ts">
  import ArrowDownUp from '@lucide/svelte/icons/arrow-down-up'
  import { SORTS } from './choices.ts'
  import { type Sort, sortOf, type View } from './view.ts'

  let { view, onchange }: { view: View; onchange: (sort: Sort) => void } = $props()

  const sorts = $derived(Object.entries(SORTS).filter(([sort]) => sort !== 'relevance' || view.search.trim() !== ''))
</script>

<div>
  <span><ArrowDownUp size={18} aria-hidden="true" /></span>
  <select aria-label="Sort by" bind:value={() => sortOf(view), onchange}>
    {#each sorts as [sort, { name }] (sort)}<option value={sort}>{name}</option>{/each}
  </select>
</div>

<style>
  div {
    position: relative;
    display: grid;
    align-items: center;
  }
  span {
    position: absolute;
    left: var(--space-4);
    pointer-events: none;
  }
  select {
    height: var(--touch-target);
    padding: 0 var(--space-4) 0 2.625rem;
    border: 0;
    border-radius: var(--radius-full);
    background: var(--color-tint);
    font-weight: 600;
    appearance: none;
    cursor: pointer;
    field-sizing: content;
  }
  option {
    background: var(--color-surface);
  }
</style>
