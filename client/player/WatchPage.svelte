<script lang="ts">
  import { getNavigation } from '../navigation.ts'
  import Watching from './Watching.svelte'

  const navigation = getNavigation()
  const workId = $derived(navigation.param('id'))
</script>

<!-- The id is empty for a moment while the router leaves. -->
{#if workId}
  {#key workId}
    <Watching {workId} />
  {/key}
{/if}
