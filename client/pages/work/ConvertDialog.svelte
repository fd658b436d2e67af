<!-- @component Converts whole works, where a series or season stands for its episodes, or else one file. -->
<script lang="ts">
  import { getApi } from '../../api/api.svelte.ts'
  import { ConvertFileDocument, ConvertWorksDocument } from '../../api/generated/graphql.ts'
  import Button from '../../components/Button.svelte'
  import Dialog from '../../components/Dialog.svelte'
  import Form from '../../components/Form.svelte'
  import SelectField from '../../components/SelectField.svelte'
  import TextField from '../../components/TextField.svelte'
  import { formatCount } from '../../format/units.ts'
  import { pageHref } from '../../links.ts'

  const WATERMARKS = { inherited: 'As set for the source', none: 'None', own: 'My own text' }
  const MOST_AT_ONCE = 200

  interface Props {
    workIds?: string[]
    fileId?: string
    onstarted?: (jobIds: string[]) => void
    onclose: () => void
  }

  let { workIds = [], fileId, onstarted, onclose }: Props = $props()

  const api = getApi()
  let choice: keyof typeof WATERMARKS = $state('inherited')
  let text = $state('')
  let startedCount: number | undefined = $state()

  async function startJobs(): Promise<{ id: string }[]> {
    const watermark = { inherited: undefined, none: null, own: text }[choice]
    if (fileId) return [(await api.mutate(ConvertFileDocument, { id: fileId, watermark })).convertFile]
    const jobs = []
    for (let start = 0; start < workIds.length; start += MOST_AT_ONCE) {
      const input = { workIds: workIds.slice(start, start + MOST_AT_ONCE), watermark }
      jobs.push(...(await api.mutate(ConvertWorksDocument, { input })).convertWorks)
    }
    return jobs
  }

  async function convert(): Promise<void> {
    const jobs = await startJobs()
    startedCount = jobs.length
    onstarted?.(jobs.map((job) => job.id))
  }
</script>

<Dialog title="Convert for the web" {onclose}>
  {#if startedCount === undefined}
    <Form submitLabel="Start converting" onsubmit={convert}>
      <p class="detail">Makes an MP4 copy that plays directly on every device. Originals are never changed.</p>
      <SelectField label="Watermark" options={WATERMARKS} bind:value={choice} />
      {#if choice === 'own'}
        <TextField label="Text" hint="Drawn in the lower right corner." maxlength={80} required bind:value={text} />
      {/if}
    </Form>
  {:else}
    <p role="status" tabindex="-1" {@attach (status) => status.focus()}>
      {startedCount > 0
        ? `${formatCount(startedCount, 'file')} will be converted in the background.`
        : 'Nothing needs converting: browsers already play these files, or they have a copy.'}
    </p>
    <div>
      {#if startedCount > 0}<Button href={pageHref('/jobs')}>See jobs</Button>{/if}
      <Button variant="primary" onclick={onclose}>Done</Button>
    </div>
  {/if}
</Dialog>

<style>
  p {
    outline: none;
  }
  div {
    display: flex;
    justify-content: end;
    gap: var(--space-2);
    margin-top: var(--space-5);
  }
</style>
