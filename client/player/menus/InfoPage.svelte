<script lang="ts">
  import { createClock } from '../../format/clock.ts'
  import { fallBackNotes } from '../fall-back.ts'
  import { getSitting } from '../sitting.svelte.ts'
  import { heardTrack } from '../switching.ts'
  import { liveFacts, streamFacts } from './info.ts'

  const { player } = getSitting()
  const { playback } = $derived(player)
  const clock = createClock()
  const live = $derived.by(() => {
    void clock.now
    return liveFacts(player.media.video)
  })
</script>

{#if playback}
  <dl>
    {#each Object.entries({ ...streamFacts(playback, heardTrack(player)), ...live }) as [name, value] (name)}
      <dt>{name}</dt>
      <dd>{value}</dd>
    {/each}
  </dl>
  <ul class="detail">
    {#each [...fallBackNotes(player.wishes.failedMethods), ...playback.reasons] as reason, n (n)}<li>
        {reason}
      </li>{/each}
  </ul>
{/if}

<style>
  dl,
  ul {
    display: grid;
    gap: var(--space-2) var(--space-4);
    margin: var(--space-1) var(--space-3) var(--space-3);
    font-size: var(--text-sm);
  }
  dl {
    grid-template-columns: auto minmax(0, 1fr);
    font-variant-numeric: tabular-nums;
  }
  dt {
    color: var(--color-text-muted);
  }
  ul:has(li) {
    padding-top: var(--space-3);
    border-top: 1px solid var(--color-line);
  }
</style>
