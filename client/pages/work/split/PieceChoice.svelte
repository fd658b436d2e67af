<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down'
  import ChevronUp from '@lucide/svelte/icons/chevron-up'
  import type { SvelteSet } from 'svelte/reactivity'
  import IconButton from '../../../components/IconButton.svelte'
  import PieceChoice from './PieceChoice.svelte'
  import type { Piece } from './pieces.ts'

  let { piece, chosen }: { piece: Piece; chosen: SvelteSet<string> } = $props()

  let open = $state(false)
  const count = $derived(piece.fileIds.filter((id) => chosen.has(id)).length)
  const whole = $derived(count === piece.fileIds.length)

  function choose(on: boolean): void {
    for (const id of piece.fileIds) {
      if (on) chosen.add(id)
      else chosen.delete(id)
    }
  }
</script>

<li>
  <div>
    <label>
      <input type="checkbox" bind:checked={() => whole, choose} indeterminate={count > 0 && !whole} />
      <span>{piece.name}<span class="detail">{piece.detail}</span></span>
    </label>
    {#if piece.fileIds.length > 1}
      <IconButton
        icon={open ? ChevronUp : ChevronDown}
        label="{open ? 'Collapse' : 'Expand'} {piece.name}"
        onclick={() => (open = !open)}
      />
    {/if}
  </div>
  {#if open}
    <ul>
      {#each piece.pieces as inner (inner.id)}<PieceChoice piece={inner} {chosen} />{/each}
    </ul>
  {/if}
</li>

<style>
  div,
  label {
    display: flex;
    flex: 1;
    align-items: center;
    gap: var(--space-3);
  }
  label {
    padding: var(--space-2) 0;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  input {
    flex: none;
    width: 1.25rem;
    height: 1.25rem;
  }
  .detail {
    display: block;
  }
  ul {
    padding-left: var(--space-6);
  }
</style>
