<!-- @component Shows nothing itself: it puts the player on the stage, which outlives this page. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import { getNavigation } from '../navigation.ts'
  import { startOf } from './address.ts'
  import { getStage } from './stage.svelte.ts'
  import Watching from './Watching.svelte'

  const navigation = getNavigation()
  const stage = getStage()
  const workId = $derived(navigation.param('id'))

  $effect(() => {
    // The id is empty for a moment while the router leaves.
    if (!workId) return
    stage.request = { workId, ...untrack(() => startOf(navigation.search)) }
    stage.View = Watching
  })

  $effect(() => {
    stage.expanded = true
    return () => (stage.expanded = false)
  })
</script>
