<!-- @component Everything that lies over the picture at full size. -->
<script lang="ts">
  import { on } from 'svelte/events'
  import Menus, { type Menu } from '../menus/Menus.svelte'
  import { getSitting } from '../sitting.svelte.ts'
  import SkipButton from '../timeline/SkipButton.svelte'
  import BottomBar from './BottomBar.svelte'
  import { perform, toggleFullScreen } from './commands.ts'
  import Gestures from './Gestures.svelte'
  import { commandFor, isMeantForControl } from './shortcuts.ts'
  import TopBar from './TopBar.svelte'
  import Transport from './Transport.svelte'

  let { controller, onleave }: { controller: HTMLElement; onleave: () => void } = $props()

  const sitting = getSitting()
  const { player } = sitting
  let menu: Menu | undefined = $state()
  const staysVisible = $derived(player.isOver || player.waiting ? '' : undefined)

  $effect(() => {
    if (player.isOver) menu = undefined
  })

  // A button that was clicked must not keep the focus, or the space bar would press it again.
  $effect(() =>
    on(controller, 'click', (event) => {
      if (event.detail > 0 && !controller.querySelector('dialog')) controller.focus({ preventScroll: true })
    }),
  )

  function openMenu(name: Menu): void {
    menu = name
  }

  function onkeydown(event: KeyboardEvent): void {
    const command = commandFor(event)
    if (!command || menu || player.isOver || isMeantForControl(event)) return
    event.preventDefault()
    perform(command, { sitting, controller, openMenu, key: event.key })
  }
</script>

<svelte:window {onkeydown} />

<div class="player-layer controls" class:shaded={!player.isOver} {...{ noautohide: staysVisible }}>
  <TopBar {onleave} />
  {#if !player.isOver}
    <Transport waiting={player.waiting} reconnecting={player.phase === 'reconnecting'} />
    <BottomBar onmenu={openMenu} />
  {/if}
</div>
{#if !player.isOver}
  <div class="player-layer" {...{ noautohide: '' }}>
    <Gestures {controller} ondoubleclick={() => toggleFullScreen(controller)} />
    <SkipButton />
    {#if menu}<Menus bind:menu />{/if}
  </div>
{/if}

<style>
  .controls {
    display: flex;
    flex-direction: column;
    justify-content: space-between;
    padding: calc(var(--safe-top) + var(--edge)) calc(var(--safe-right) + var(--edge))
      calc(var(--safe-bottom) + var(--edge)) calc(var(--safe-left) + var(--edge));
    color: var(--color-on-scrim);
    -webkit-user-select: none;
    user-select: none;
  }
  .controls:has(:global(:focus-visible)) {
    opacity: 1;
  }
  /* Only the edges are shaded, so that subtitles stay bright. */
  .shaded {
    background:
      linear-gradient(var(--color-scrim), transparent 9rem),
      linear-gradient(to top, var(--color-scrim) 1.5rem, transparent calc(var(--bottom-bar-height) + 2rem));
  }
</style>
