<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark'
  import Captions from '@lucide/svelte/icons/captions'
  import CaptionsOff from '@lucide/svelte/icons/captions-off'
  import Maximize from '@lucide/svelte/icons/maximize'
  import Minimize from '@lucide/svelte/icons/minimize'
  import Settings from '@lucide/svelte/icons/settings'
  import SkipBack from '@lucide/svelte/icons/skip-back'
  import SkipForward from '@lucide/svelte/icons/skip-forward'
  import 'media-chrome/dist/media-fullscreen-button.js'
  import { getSitting } from '../sitting.svelte.ts'
  import PlayerButton from './PlayerButton.svelte'
  import SeekBar from './SeekBar.svelte'
  import Volume from './Volume.svelte'

  let { onmenu }: { onmenu: (menu: 'settings' | 'subtitles' | 'markers') => void } = $props()

  const sitting = getSitting()
  const { subtitles } = sitting
  const { previous, next } = $derived(sitting)
</script>

<div>
  <SeekBar />
  <div class="buttons">
    {#if previous}<PlayerButton icon={SkipBack} label={previous.label} onclick={previous.take} />{/if}
    {#if next}<PlayerButton icon={SkipForward} label={next.label} onclick={next.take} />{/if}
    <Volume />
    {#if !sitting.isGuest}<PlayerButton
        icon={Bookmark}
        label="Chapters and markers"
        onclick={() => onmenu('markers')}
      />{/if}
    {#if subtitles.all.length > 0}
      <PlayerButton
        icon={subtitles.current ? Captions : CaptionsOff}
        label="Subtitles"
        onclick={() => onmenu('subtitles')}
      />
    {/if}
    <PlayerButton icon={Settings} label="Settings" onclick={() => onmenu('settings')} />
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
    gap: clamp(0px, 2vw - 0.4rem, var(--space-2));
  }
</style>
