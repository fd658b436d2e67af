<script lang="ts">
  import Check from '@lucide/svelte/icons/check'
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw'
  import Button from '../components/Button.svelte'
  import EmptyState from '../components/EmptyState.svelte'
  import ErrorState from '../components/ErrorState.svelte'
  import type { Player } from './player.svelte.ts'

  let { player, onleave }: { player: Player; onleave: () => void } = $props()
</script>

{#if player.phase === 'failed'}
  <ErrorState title="This could not be played" message={player.failure} onretry={() => player.retry()} />
{:else}
  <EmptyState icon={Check} title="The end">
    <Button icon={RotateCcw} onclick={() => player.startOver()}>Watch again</Button>
    <Button variant="primary" onclick={onleave}>Done</Button>
  </EmptyState>
{/if}
