<!-- @component At most one prompt at a time. The player is outside the shell, so it never has one. -->
<script lang="ts">
  import { getApi } from '../../api/api.svelte.ts'
  import Button from '../../components/Button.svelte'
  import { getNavigation } from '../../navigation.ts'
  import { isPlaying } from '../playing.ts'
  import { getInstallation } from './installation.svelte.ts'
  import InstallHint from './InstallHint.svelte'
  import Prompt from './Prompt.svelte'

  const { reachability } = getApi()
  const { updates } = getInstallation()
  const navigation = getNavigation()
  let playing = $state(false)

  function notePlayback(): void {
    playing = isPlaying()
  }

  $effect(() => {
    void navigation.path
    notePlayback()
  })

  // A player that is closed leaves the page first, so its last events never get here.
  $effect(() => {
    if (!playing) return
    const timer = setInterval(notePlayback, 1000)
    return () => clearInterval(timer)
  })
</script>

<svelte:document onplaycapture={notePlayback} onpausecapture={notePlayback} onemptiedcapture={notePlayback} />

<div aria-live="polite">
  {#if reachability.online && !playing}
    {#if updates.waiting && !updates.putOff}
      <Prompt message="A new version of Velour is ready." onclose={() => (updates.putOff = true)}>
        <Button small variant="primary" busy={updates.applying} onclick={() => updates.apply()}>Update</Button>
      </Prompt>
    {:else if navigation.path === '/'}
      <InstallHint />
    {/if}
  {/if}
</div>
