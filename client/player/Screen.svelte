<script lang="ts">
  import 'media-chrome/dist/media-controller.js'
  import Controls from './controls/Controls.svelte'
  import './controls/theme.css'
  import type { Countdown } from './countdown.svelte.ts'
  import Outcome from './Outcome.svelte'
  import { getSitting } from './sitting.svelte.ts'
  import SubtitleLayer from './subtitles/SubtitleLayer.svelte'

  let { expanded, countdown, onleave }: { expanded: boolean; countdown: Countdown; onleave: () => void } = $props()

  const { player, subtitles } = getSitting()
  const { media } = player
  let controller: HTMLElement | undefined = $state()
  let isIdle = $state(true)
  const showsControls = $derived(expanded && (!isIdle || media.paused || player.waiting))

  function showVideo(element: HTMLElement): void {
    media.video.slot = 'media'
    element.prepend(media.video)
  }

  /** Keys reveal the controls only while the focus is inside, and the button that began a part may vanish with it. */
  function takeFocus(element: HTMLElement): void {
    if (expanded && !player.loaded && !element.querySelector('dialog')) element.focus({ preventScroll: true })
  }
</script>

<media-controller
  bind:this={controller}
  class={['player', { expanded, 'shows-controls': showsControls }]}
  style:--aspect-ratio={media.aspectRatio}
  style:--cue-scale={subtitles.scale}
  tabindex="-1"
  autohide="3"
  nohotkeys=""
  defaultstreamtype="on-demand"
  data-method={player.playback?.method}
  onuserinactivechange={(event: CustomEvent<boolean>) => (isIdle = event.detail)}
  {@attach showVideo}
  {@attach takeFocus}
>
  <SubtitleLayer raised={showsControls} />
  {#if expanded && controller}
    {#if player.isOver}
      <div class="outcome" {...{ noautohide: '' }}><Outcome {countdown} {onleave} /></div>
    {/if}
    <Controls {controller} {onleave} />
  {/if}
</media-controller>

<style>
  media-controller {
    display: block;
    width: 100%;
    height: 100%;
    outline: none;
    line-height: 1.45;
    touch-action: manipulation;
  }
  .outcome {
    position: absolute;
    inset: 0;
    display: grid;
    place-items: center;
    background: var(--color-glass);
    backdrop-filter: blur(3rem);
    --state-padding: 0;
  }
</style>
