<script lang="ts">
  import { onDestroy, untrack } from 'svelte'
  import { getApi } from '../../api/api.svelte.ts'
  import type { GuestViewFragment } from '../../api/generated/graphql.ts'
  import { joinFacts } from '../../format/units.ts'
  import { Countdown } from '../../player/countdown.svelte.ts'
  import { shareWithSystem } from '../../player/media-session.svelte.ts'
  import { Player } from '../../player/player.svelte.ts'
  import { Queue } from '../../player/queue.svelte.ts'
  import Screen from '../../player/Screen.svelte'
  import { setSitting, Sitting } from '../../player/sitting.svelte.ts'
  import { guestSupplier } from './requests.ts'

  let props: { view: GuestViewFragment; onleave: () => void; onended: () => void } = $props()

  const { view, onleave, onended } = untrack(() => ({ ...props }))
  const player = new Player(guestSupplier(view, onended))
  const nothing = (): void => {}
  const sitting = new Sitting(getApi(), player, new Queue(), nothing, {
    title: view.title,
    detail: joinFacts(view.year),
  })
  const countdown = new Countdown(() => false, nothing)
  setSitting(sitting)
  shareWithSystem(sitting, onleave)

  $effect.pre(() => untrack(() => player.start({ workId: view.workId })))
  onDestroy(() => player.stop())
</script>

<svelte:window onpagehide={() => player.release()} />
<svelte:head><title>{view.title} · Velour</title></svelte:head>

<main class="on-dark"><Screen expanded {countdown} {onleave} /></main>

<style>
  main {
    position: fixed;
    inset: 0;
  }
</style>
