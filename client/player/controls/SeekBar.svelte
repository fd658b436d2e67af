<script lang="ts">
  import 'media-chrome/dist/media-time-display.js'
  import 'media-chrome/dist/media-time-range.js'
  import { getSitting } from '../sitting.svelte.ts'
  import Preview from '../timeline/Preview.svelte'

  const sitting = getSitting()
  const { playback } = $derived(sitting.player)
  const duration = $derived(playback?.duration || Infinity)
  const chapterStarts = $derived(playback?.chapters.map(({ start }) => start).filter((start) => start > 0) ?? [])
  const markers = $derived(
    (sitting.work?.markers ?? [])
      .map((marker) => ({ ...marker, position: marker.position - (playback?.offset ?? 0) }))
      .filter(({ position }) => position >= 0 && position <= duration),
  )
  /** How far along the bar the pointer is, from 0 to 1. */
  let pointed: number | undefined = $state()

  function point(event: PointerEvent & { currentTarget: HTMLElement }): void {
    const { left, width } = event.currentTarget.getBoundingClientRect()
    pointed = Math.min(1, Math.max(0, (event.clientX - left) / width))
  }
</script>

<div class="row">
  <media-time-display notoggle></media-time-display>
  <div
    class="bar"
    role="presentation"
    onpointerdown={point}
    onpointermove={point}
    onpointerleave={() => (pointed = undefined)}
  >
    <media-time-range><span slot="preview"></span></media-time-range>
    {#each chapterStarts as start, n (n)}<i class="chapter" style:left="{(100 * start) / duration}%"></i>{/each}
    {#each markers as { id, position } (id)}<i class="marker" style:left="{(100 * position) / duration}%"></i>{/each}
    {#if playback}<Preview {playback} {markers} {pointed} />{/if}
  </div>
  <media-time-display notoggle remaining></media-time-display>
</div>

<style>
  .row {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    font-variant-numeric: tabular-nums;
  }
  media-time-display {
    flex: none;
    font-variant-numeric: inherit;
  }
  .bar {
    position: relative;
    flex: 1;
    min-width: 0;
  }
  media-time-range {
    display: flex;
    width: 100%;
    height: var(--touch-target);
    touch-action: none;
    --media-range-padding: 0px;
    --media-range-bar-color: var(--color-accent);
    --media-range-track-background: rgb(255 255 255 / 28%);
    --media-time-range-hover-height: var(--touch-target);
    --media-time-range-hover-bottom: 0;
  }
  i {
    position: absolute;
    top: 50%;
    pointer-events: none;
    translate: -50% -50%;
  }
  .chapter {
    width: 3px;
    height: 4px;
    background: rgb(0 0 0 / 80%);
  }
  .marker {
    width: 7px;
    height: 7px;
    margin-top: -11px;
    border-radius: 50% 50% 0;
    background: var(--color-on-scrim);
    rotate: 45deg;
  }
</style>
