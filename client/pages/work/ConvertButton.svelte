<script lang="ts">
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles'
  import { Action } from '../../api/action.svelte.ts'
  import { getApi } from '../../api/api.svelte.ts'
  import { ConvertFileDocument } from '../../api/generated/graphql.ts'
  import Button from '../../components/Button.svelte'
  import Problem from '../../components/Problem.svelte'
  import FollowedJob from '../jobs/FollowedJob.svelte'

  let { fileId }: { fileId: string } = $props()

  const api = getApi()
  const action = new Action()
  let jobId: string | undefined = $state()

  async function convert(): Promise<void> {
    const { convertFile } = await api.mutate(ConvertFileDocument, { id: fileId })
    jobId = convertFile.id
  }
</script>

{#if jobId}
  <FollowedJob id={jobId} />
{:else}
  <div>
    <Button small icon={WandSparkles} busy={action.busy} onclick={() => action.run(convert)}>
      Convert for the web
    </Button>
  </div>
  <Problem message={action.error} />
{/if}
