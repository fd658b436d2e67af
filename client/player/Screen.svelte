<script lang="ts">
  import 'media-chrome/dist/media-controller.js'
  import { on } from 'svelte/events'
  import BottomBar from './controls/BottomBar.svelte'
  import './controls/theme.css'
  import TopBar from './controls/TopBar.svelte'
  import Transport from './controls/Transport.svelte'
  import { headingOf, partBefore, type WatchedWork } from './describe.ts'
  import Outcome from './Outcome.svelte'
  import type { Player } from './player.svelte.ts'

  interface Props {
    player: Player
    work: WatchedWork | undefined
    onleave: () => void
  }

  let { player, work, onleave }: Props = $props()

  const file = $derived(player.playback?.file)
  const previousFileId = $derived(file && work && partBefore(file, work.files)?.id)
  const isOver = $derived(player.phase === 'failed' || player.phase === 'finished')
  const staysVisible = $derived(isOver || player.waiting ? '' : undefined)

  function showVideo(controller: HTMLElement): () => void {
    player.video.slot = 'media'
    controller.prepend(player.video)
    // The tap that reveals the controls must not also press the one that appears under the finger.
    return on(player.video, 'touchend', (event) => event.cancelable && event.preventDefault())
  }

  /** Keys reach media-chrome only while the focus is inside it, and the button that began a part may vanish with it. */
  function takeKeys(controller: HTMLElement): void {
    if (player.phase === 'starting') controller.focus({ preventScroll: true })
  }
</script>

<media-controller
  class="player"
  tabindex="-1"
  autohide="3"
  nohotkeys={isOver ? '' : undefined}
  defaultstreamtype="on-demand"
  data-method={player.playback?.method}
  {@attach showVideo}
  {@attach takeKeys}
>
  {#if isOver}
    <div class="outcome" {...{ noautohide: '' }}><Outcome {player} {onleave} /></div>
  {/if}
  <div class="controls" class:shaded={!isOver} {...{ noautohide: staysVisible }}>
    <TopBar heading={work && headingOf(work, file)} {onleave} />
    {#if !isOver}
      <Transport waiting={player.waiting} />
      <BottomBar {previousFileId} nextFileId={player.playback?.nextFileId} onpart={(id) => player.startPart(id)} />
    {/if}
  </div>
</media-controller>

<style>
  media-controller {
    display: block;
    width: 100%;
    height: 100%;
    outline: none;
  }
  .controls,
  .outcome {
    position: absolute;
    inset: 0;
    line-height: 1.45;
  }
  .controls {
    display: flex;
    flex-direction: column;
    justify-content: space-between;
    padding: calc(var(--safe-top) + var(--edge)) calc(var(--safe-right) + var(--edge))
      calc(var(--safe-bottom) + var(--edge)) calc(var(--safe-left) + var(--edge));
    color: var(--color-on-scrim);
    /* Between the controls, taps go through to the picture. */
    pointer-events: none;
    -webkit-user-select: none;
    user-select: none;
    --edge: clamp(var(--space-2), 2.5vmin, var(--space-6));
  }
  .controls:has(:global(:focus-visible)) {
    opacity: 1;
  }
  .shaded {
    background:
      linear-gradient(var(--color-scrim), transparent 9rem),
      linear-gradient(to top, var(--color-scrim), transparent 12rem) rgb(0 0 0 / 20%);
  }
  .outcome {
    display: grid;
    place-items: center;
    background: var(--color-glass);
    backdrop-filter: blur(3rem);
    --state-padding: 0;
  }
</style>
