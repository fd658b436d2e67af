<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause'
  import Play from '@lucide/svelte/icons/play'
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw'
  import RotateCw from '@lucide/svelte/icons/rotate-cw'
  import 'media-chrome/dist/media-play-button.js'
  import 'media-chrome/dist/media-seek-backward-button.js'
  import 'media-chrome/dist/media-seek-forward-button.js'
  import Spinner from '../../components/Spinner.svelte'
  import { SKIP_SECONDS } from '../media.svelte.ts'

  let { waiting, reconnecting }: { waiting: boolean; reconnecting: boolean } = $props()
</script>

<div class="transport">
  <media-seek-backward-button class="player-button" seekoffset={SKIP_SECONDS}>
    <span slot="icon" class="skip"><RotateCcw strokeWidth={1.5} aria-hidden="true" /><b>{SKIP_SECONDS}</b></span>
  </media-seek-backward-button>
  <div class="middle">
    <media-play-button class="player-button" class:waiting>
      <span slot="play"><Play aria-hidden="true" /></span>
      <span slot="pause"><Pause strokeWidth={1} aria-hidden="true" /></span>
    </media-play-button>
    {#if waiting}<div class="spinner" role="status" aria-label="Loading"><Spinner size={44} /></div>{/if}
  </div>
  <media-seek-forward-button class="player-button" seekoffset={SKIP_SECONDS}>
    <span slot="icon" class="skip"><RotateCw strokeWidth={1.5} aria-hidden="true" /><b>{SKIP_SECONDS}</b></span>
  </media-seek-forward-button>
  {#if reconnecting}<p role="status">Reconnecting…</p>{/if}
</div>

<style>
  .transport {
    position: absolute;
    top: 50%;
    left: 50%;
    display: flex;
    align-items: center;
    gap: clamp(var(--space-5), 7vw, 4rem);
    translate: -50% -50%;
    --size: 4rem;
    --icon-size: 2.5rem;
  }
  p {
    position: absolute;
    inset: calc(100% + var(--space-3)) 0 auto;
    font-weight: 600;
    text-align: center;
  }
  .middle,
  .skip {
    display: grid;
    place-items: center;
  }
  .middle > *,
  .skip > :global(*) {
    grid-area: 1 / 1;
  }
  .skip {
    filter: drop-shadow(0 1px 3px var(--color-scrim));
  }
  .skip b {
    font-size: var(--text-xs);
  }
  .spinner {
    z-index: 1;
  }
  media-play-button {
    background: var(--color-scrim);
    --size: 5rem;
    --icon-size: 2.25rem;
    --icon-fill: currentColor;
  }
  .waiting span {
    visibility: hidden;
  }
</style>
