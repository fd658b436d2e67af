<!-- @component An upload that the server knows of, and that this page is not sending. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check'
  import FileUp from '@lucide/svelte/icons/file-up'
  import FileX from '@lucide/svelte/icons/file-x'
  import X from '@lucide/svelte/icons/x'
  import { Action } from '../../api/action.svelte.ts'
  import type { UploadFragment } from '../../api/generated/graphql.ts'
  import Button from '../../components/Button.svelte'
  import IconButton from '../../components/IconButton.svelte'
  import Problem from '../../components/Problem.svelte'
  import ProgressBar from '../../components/ProgressBar.svelte'
  import Row from '../../components/Row.svelte'
  import { formatSize } from '../../format/units.ts'
  import { workHref } from '../../links.ts'
  import type { UploadQueue } from './queue.svelte.ts'

  const ICONS = { RECEIVING: FileUp, PROCESSING: FileUp, COMPLETED: Check, REFUSED: FileX, FAILED: FileX }

  let { upload, queue }: { upload: UploadFragment; queue: UploadQueue } = $props()

  const action = new Action()
  const Icon = $derived(ICONS[upload.state])
  const received = $derived(formatSize(upload.received))
  const status = $derived(
    {
      RECEIVING:
        upload.size === null
          ? `${received} so far`
          : `${received} of ${formatSize(upload.size)} · Choose the file again to resume`,
      PROCESSING: 'Adding to the library',
      COMPLETED: upload.work ? 'In the library' : 'Stored',
      REFUSED: 'Refused',
      FAILED: 'Not stored',
    }[upload.state],
  )
</script>

<Row title={upload.filename}>
  {#snippet leading()}<Icon size={20} aria-hidden="true" />{/snippet}
  {#snippet details()}<p>{status}</p>{/snippet}
  {#snippet actions()}
    {#if upload.work}<Button small href={workHref(upload.work)}>Open</Button>{/if}
    {#if upload.state !== 'PROCESSING'}
      <IconButton
        icon={X}
        label={upload.state === 'RECEIVING' ? 'Cancel' : 'Clear from the list'}
        onclick={() => action.run(() => queue.remove(upload.id))}
      />
    {/if}
  {/snippet}
  {#if upload.state === 'RECEIVING'}<ProgressBar
      fraction={upload.size && upload.received / upload.size}
      label={upload.filename}
    />{/if}
  {#if upload.state === 'PROCESSING'}<ProgressBar fraction={null} label={upload.filename} />{/if}
  <Problem message={action.error ?? upload.problem} />
</Row>
