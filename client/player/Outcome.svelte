<script lang="ts">
  import Check from '@lucide/svelte/icons/check'
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw'
  import Button from '../components/Button.svelte'
  import EmptyState from '../components/EmptyState.svelte'
  import ErrorState from '../components/ErrorState.svelte'
  import type { Countdown } from './countdown.svelte.ts'
  import { getSitting } from './sitting.svelte.ts'
  import UpNext from './UpNext.svelte'

  let { countdown, onleave }: { countdown: Countdown; onleave: () => void } = $props()

  const sitting = getSitting()
  const { player } = sitting
</script>

{#if player.phase === 'failed'}
  <ErrorState title="This could not be played" message={player.failure} onretry={() => player.restart()} />
{:else if sitting.upNext}
  <UpNext work={sitting.upNext} {countdown} />
{:else}
  <EmptyState icon={Check} title="The end">
    <Button icon={RotateCcw} onclick={() => sitting.startOver()}>Watch again</Button>
    <Button variant="primary" onclick={onleave}>Done</Button>
  </EmptyState>
{/if}
