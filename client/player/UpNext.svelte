<script lang="ts">
  import Play from '@lucide/svelte/icons/play'
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw'
  import type { NeighbourFragment } from '../api/generated/graphql.ts'
  import Artwork from '../components/Artwork.svelte'
  import Button from '../components/Button.svelte'
  import type { Countdown } from './countdown.svelte.ts'
  import { headingOf } from './describe.ts'
  import { getSitting } from './sitting.svelte.ts'

  let { work, countdown }: { work: NeighbourFragment; countdown: Countdown } = $props()

  const sitting = getSitting()
  const heading = $derived(headingOf(work))
</script>

<section aria-label="Up next">
  <Artwork image={work.poster} shape="wide" />
  <div>
    <p role="timer">
      {countdown.secondsLeft === undefined ? 'Up next' : `${sitting.next?.label} in ${countdown.secondsLeft}`}
    </p>
    <h2>{work.parent ? heading.detail : heading.title}</h2>
    <div class="actions">
      <Button variant="primary" icon={Play} onclick={() => sitting.next?.take()}>Play now</Button>
      {#if countdown.secondsLeft === undefined}
        <Button icon={RotateCcw} onclick={() => sitting.startOver()}>Watch again</Button>
      {:else}
        <Button onclick={() => countdown.cancel()}>Cancel</Button>
      {/if}
    </div>
  </div>
</section>

<style>
  section {
    display: grid;
    align-items: center;
    gap: var(--space-5);
    width: min(100% - 2 * var(--space-5), 30rem);
  }
  p {
    margin-bottom: var(--space-1);
    color: var(--color-accent);
    font-size: var(--text-sm);
    font-variant-numeric: tabular-nums;
    font-weight: 650;
  }
  .actions {
    display: flex;
    gap: var(--space-2);
    margin-top: var(--space-4);
  }
  @media (max-height: 30rem) {
    section {
      grid-template-columns: minmax(0, 1fr) 20rem;
      width: min(100% - 2 * var(--space-5), 42rem);
    }
  }
</style>
