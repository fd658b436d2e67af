<script lang="ts">
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles'
  import Button from '../../components/Button.svelte'
  import FollowedJob from '../jobs/FollowedJob.svelte'
  import ConvertDialog from './ConvertDialog.svelte'

  let { fileId }: { fileId: string } = $props()

  let asking = $state(false)
  let jobId: string | undefined = $state()
</script>

{#if jobId}
  <FollowedJob id={jobId} />
{:else}
  <div><Button small icon={WandSparkles} onclick={() => (asking = true)}>Convert for the web</Button></div>
  {#if asking}<ConvertDialog {fileId} onstarted={([id]) => (jobId = id)} onclose={() => (asking = false)} />{/if}
{/if}
