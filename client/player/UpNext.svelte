<script lang="ts">
  import Play from '@lucide/svelte/icons/play'
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw'
  import type { NeighbourFragment } from '../api/generated/graphql.ts'
  import Artwork from '../components/Artwork.svelte'
  import Button from '../components/Button.svelte'
  import type { Countdown } from './countdown.svelte.ts'
  import { headingOf } from './describe.ts'
  import { getSitting } from './sitting.svelte.ts'

  let { episode, countdown }: { episode: NeighbourFragment; countdown: Countdown } = $props()

  const sitting = getSitting()
</script>

<section aria-label="Up next">
  <Artwork image={episode.poster} shape="wide" />
  <div>
    <p role="timer">{countdown.secondsLeft === undefined ? 'Up next' : `Next episode in ${countdown.secondsLeft}`}</p>
    <h2>{headingOf(episode).detail}</h2>
    <div class="actions">
      <Button variant="primary" icon={Play} onclick={() => sitting.open(episode.id)}>Play now</Button>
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
