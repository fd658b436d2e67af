<script lang="ts">
  import { getApi } from '../../api/api.svelte.ts'
  import { CancelQueuedJobsDocument, type JobLane } from '../../api/generated/graphql.ts'
  import Dialog from '../../components/Dialog.svelte'
  import Form from '../../components/Form.svelte'
  import { formatCount } from '../../format/units.ts'

  interface Props {
    lane: JobLane
    count: number
    onchange: () => Promise<void>
    onclose: () => void
  }

  let { lane, count, onchange, onclose }: Props = $props()

  const api = getApi()

  async function cancel(): Promise<void> {
    await api.mutate(CancelQueuedJobsDocument, { lane })
    onclose()
    await onchange()
  }
</script>

<Dialog title="Cancel {formatCount(count, 'queued job')}?" {onclose}>
  <Form submitLabel="Cancel queued jobs" destructive onsubmit={cancel}>
    <p>Jobs that are already running go on. To keep the queue for later, pause the lane instead.</p>
  </Form>
</Dialog>
