<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte'
  import Maximize from '@lucide/svelte/icons/maximize'
  import Minimize from '@lucide/svelte/icons/minimize'
  import SkipBack from '@lucide/svelte/icons/skip-back'
  import SkipForward from '@lucide/svelte/icons/skip-forward'
  import 'media-chrome/dist/media-fullscreen-button.js'
  import SeekBar from './SeekBar.svelte'
  import Volume from './Volume.svelte'

  interface Props {
    previousFileId: string | undefined
    nextFileId: string | null | undefined
    onpart: (fileId: string) => void
  }

  let { previousFileId, nextFileId, onpart }: Props = $props()
</script>

{#snippet partButton(label: string, Icon: LucideIcon, fileId: string)}
  <button
    class="player-button"
    type="button"
    aria-label={label}
    title={label}
    {...{ keysused: 'Enter Space' }}
    onclick={() => onpart(fileId)}
  >
    <Icon aria-hidden="true" />
  </button>
{/snippet}

<div>
  <SeekBar />
  <div class="buttons">
    <Volume />
    {#if previousFileId}{@render partButton('Previous part', SkipBack, previousFileId)}{/if}
    {#if nextFileId}{@render partButton('Next part', SkipForward, nextFileId)}{/if}
    <media-fullscreen-button class="player-button">
      <span slot="enter"><Maximize aria-hidden="true" /></span>
      <span slot="exit"><Minimize aria-hidden="true" /></span>
    </media-fullscreen-button>
  </div>
</div>

<style>
  .buttons {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  media-fullscreen-button:global([mediafullscreenunavailable]) {
    display: none;
  }
</style>
