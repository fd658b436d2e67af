<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up'
  import Pause from '@lucide/svelte/icons/pause'
  import Play from '@lucide/svelte/icons/play'
  import RotateCw from '@lucide/svelte/icons/rotate-cw'
  import X from '@lucide/svelte/icons/x'
  import { Action } from '../../api/action.svelte.ts'
  import IconButton from '../../components/IconButton.svelte'
  import Problem from '../../components/Problem.svelte'
  import ProgressBar from '../../components/ProgressBar.svelte'
  import Row from '../../components/Row.svelte'
  import { formatSize, formatTimeLeft, joinFacts } from '../../format/units.ts'
  import type { UploadQueue } from './queue.svelte.ts'
  import type { Task } from './task.svelte.ts'

  const STATES = { waiting: 'Waiting', sending: '', paused: 'Paused', failed: 'Stopped', sent: 'Sent' }

  let { task, queue }: { task: Task; queue: UploadQueue } = $props()

  const action = new Action()
  const { size, name } = $derived(task.file)
  const speed = $derived(task.state === 'sending' && task.bytesPerSecond)
  const facts = $derived(
    joinFacts(
      STATES[task.state],
      task.sent > 0 ? `${formatSize(task.sent)} of ${formatSize(size)}` : formatSize(size),
      speed && `${formatSize(speed)}/s`,
      speed && formatTimeLeft((size - task.sent) / speed),
    ),
  )
</script>

<Row title={name}>
  {#snippet leading()}<FileUp size={20} aria-hidden="true" />{/snippet}
  {#snippet details()}<p>{facts}</p>{/snippet}
  {#snippet actions()}
    {#if task.state !== 'sent'}
      <span>
        {#if task.state === 'paused'}
          <IconButton icon={Play} label="Resume" onclick={() => queue.resume(task)} />
        {:else if task.state === 'failed'}
          <IconButton icon={RotateCw} label="Try again" onclick={() => queue.resume(task)} />
        {:else}
          <IconButton icon={Pause} label="Pause" onclick={() => task.pause()} />
        {/if}
        <IconButton icon={X} label="Cancel" onclick={() => action.run(() => queue.cancel(task))} />
      </span>
    {/if}
  {/snippet}
  {#if task.sent > 0 || task.state === 'sending'}<ProgressBar fraction={task.sent / (size || 1)} label={name} />{/if}
  <Problem message={action.error ?? task.error} />
</Row>

<style>
  p {
    font-variant-numeric: tabular-nums;
  }
  span {
    display: flex;
  }
</style>
