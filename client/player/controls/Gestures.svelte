<!-- @component Double taps and double clicks on the picture. -->
<script lang="ts">
  import FastForward from '@lucide/svelte/icons/fast-forward'
  import Rewind from '@lucide/svelte/icons/rewind'
  import { on } from 'svelte/events'
  import { SKIP_SECONDS } from '../media.svelte.ts'
  import { getSitting } from '../sitting.svelte.ts'
  import { afterTap, type TapRun } from './taps.ts'

  const SHOWN_MS = 700

  let { controller, ondoubleclick }: { controller: HTMLElement; ondoubleclick: () => void } = $props()

  const { media } = getSitting().player
  let run: TapRun | undefined
  let shown: TapRun | undefined = $state.raw()

  const isOnPicture = ({ target }: Event): boolean => target === controller || target === media.video

  function tap(event: TouchEvent): void {
    const [touch] = event.changedTouches
    if (!touch || !isOnPicture(event)) return
    // The tap that reveals the controls must not also press the one that appears under the finger.
    if (event.cancelable) event.preventDefault()
    run = afterTap(run, touch.clientX / controller.clientWidth, event.timeStamp)
    if (run.seeks === 0) return
    media.skip(run.direction * SKIP_SECONDS)
    shown = run
  }

  $effect(() => on(controller, 'touchend', tap))
  $effect(() => on(controller, 'dblclick', (event) => isOnPicture(event) && ondoubleclick()))
  $effect(() => {
    if (!shown) return
    const timer = setTimeout(() => (shown = undefined), SHOWN_MS)
    return () => clearTimeout(timer)
  })
</script>

{#if shown}
  {@const Icon = shown.direction < 0 ? Rewind : FastForward}
  <p class:back={shown.direction < 0}>
    <Icon size={18} fill="currentColor" aria-hidden="true" />{shown.seeks * SKIP_SECONDS} s
  </p>
{/if}

<style>
  p {
    position: absolute;
    top: calc(50% - 5.5rem);
    right: 10%;
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-4);
    border-radius: var(--radius-full);
    background: var(--color-glass);
    font-weight: 650;
  }
  .back {
    right: auto;
    left: 10%;
  }
</style>
