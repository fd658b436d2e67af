<!-- @component Touch screens cannot hover, so there a large picture plays its clip by itself, with a button to stop it. -->
<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause'
  import { MediaQuery } from 'svelte/reactivity'
  import IconButton from './IconButton.svelte'
  import PreviewClip from './PreviewClip.svelte'

  let { workId }: { workId: string } = $props()

  const touch = new MediaQuery('hover: none')
  let playing = $state(false)
  let stopped = $state(false)
</script>

{#if touch.current && !stopped}
  <PreviewClip {workId} delayMs={1500} bind:playing />
  {#if playing}
    <span><IconButton icon={Pause} label="Stop the preview" variant="scrim" onclick={() => (stopped = true)} /></span>
  {/if}
{/if}

<style>
  span {
    position: absolute;
    inset: var(--stop-inset, var(--space-3) var(--space-3) auto auto);
    z-index: 1;
  }
</style>
