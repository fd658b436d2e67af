<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause'
  import Play from '@lucide/svelte/icons/play'
  import { Action } from '../../api/action.svelte.ts'
  import { getApi } from '../../api/api.svelte.ts'
  import { type LaneFragment, PauseLaneDocument, ResumeLaneDocument } from '../../api/generated/graphql.ts'
  import Button from '../../components/Button.svelte'
  import Problem from '../../components/Problem.svelte'
  import Section from '../../components/Section.svelte'
  import CancelQueuedDialog from './CancelQueuedDialog.svelte'
  import JobGroup from './JobGroup.svelte'

  const NAMES = { SCAN: 'Scans', FFMPEG: 'Conversions and pictures', NETWORK: 'Network' }

  let { status, onchange }: { status: LaneFragment; onchange: () => Promise<void> } = $props()

  const api = getApi()
  const action = new Action()
  const lane = $derived(status.lane)
  const jobCount = $derived(status.running.length + status.queuedCount + status.failedCount + status.finishedCount)
  let cancelling = $state(false)

  async function togglePause(): Promise<void> {
    if (status.paused) await api.mutate(ResumeLaneDocument, { lane })
    else await api.mutate(PauseLaneDocument, { lane })
    await onchange()
  }
</script>

<Section title={NAMES[lane]}>
  {#snippet actions()}
    <Button
      small
      variant={status.paused ? 'primary' : 'secondary'}
      icon={status.paused ? Play : Pause}
      onclick={() => action.run(togglePause)}
    >
      {status.paused ? 'Resume' : 'Pause'}
    </Button>
  {/snippet}
  <Problem message={action.error} />
  <div class="rows">
    {#if status.paused}<p class="detail" role="status">Paused. Running jobs finish, and no others start.</p>{/if}
    {#if jobCount === 0}<p class="detail">No jobs yet.</p>{/if}
    <JobGroup
      title="Running"
      jobs={status.running}
      total={status.running.length}
      filter={{ lane, states: ['RUNNING'] }}
      {onchange}
    />
    <JobGroup
      title="Queued"
      jobs={status.queued}
      total={status.queuedCount}
      filter={{ lane, states: ['QUEUED'] }}
      {onchange}
    >
      <Button small variant="quiet" onclick={() => (cancelling = true)}>Cancel all</Button>
    </JobGroup>
    <JobGroup
      title="Failed"
      jobs={status.failed}
      total={status.failedCount}
      filter={{ lane, states: ['FAILED'] }}
      {onchange}
    />
    <JobGroup
      title="Finished"
      jobs={status.finished}
      total={status.finishedCount}
      filter={{ lane, states: ['COMPLETED', 'CANCELLED'] }}
      {onchange}
    />
  </div>
</Section>

{#if cancelling}
  <CancelQueuedDialog {lane} count={status.queuedCount} {onchange} onclose={() => (cancelling = false)} />
{/if}
