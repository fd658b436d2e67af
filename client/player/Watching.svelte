<script lang="ts">
  import { onMount, untrack } from 'svelte'
  import { on } from 'svelte/events'
  import { getApi } from '../api/api.svelte.ts'
  import { WatchedWorkDocument } from '../api/generated/graphql.ts'
  import { Query } from '../api/query.svelte.ts'
  import { pageHref, workHref } from '../links.ts'
  import { getNavigation } from '../navigation.ts'
  import { resumingAddress, startOf } from './address.ts'
  import { Player } from './player.svelte.ts'
  import Screen from './Screen.svelte'

  let props: { workId: string } = $props()

  const workId = untrack(() => props.workId)
  const navigation = getNavigation()
  const player = new Player(getApi(), workId)
  const query = new Query(WatchedWorkDocument, () => ({ id: workId }))
  const work = $derived(query.data?.work ?? undefined)

  onMount(() => {
    player.start(startOf(navigation.search))
    return () => player.stop()
  })

  onMount(() => on(player.video, 'playing', updateAddress))

  function updateAddress(): void {
    if (player.playback)
      history.replaceState(history.state, '', resumingAddress(location.href, player.playback.file.id))
  }

  function leave(): void {
    navigation.back(work ? workHref(work) : pageHref('/'))
  }
</script>

<svelte:head><title>{work?.title ?? 'Player'} · Velour</title></svelte:head>

<main class="on-dark">
  <Screen {player} {work} onleave={leave} />
</main>

<style>
  main {
    position: fixed;
    inset: 0;
  }
</style>
