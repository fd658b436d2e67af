<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil'
  import Play from '@lucide/svelte/icons/play'
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw'
  import ScanSearch from '@lucide/svelte/icons/scan-search'
  import type { WorkDetailsFragment } from '../../api/generated/graphql.ts'
  import { getViewer } from '../../api/viewer.ts'
  import Button from '../../components/Button.svelte'
  import IconButton from '../../components/IconButton.svelte'
  import { episodeCode, isUnderway } from '../../format/works.ts'
  import { watchHref } from '../../links.ts'
  import FixMatchDialog from '../metadata/FixMatchDialog.svelte'
  import EditWorkDialog from './EditWorkDialog.svelte'

  let { work }: { work: WorkDetailsFragment } = $props()

  const viewer = getViewer()
  let editing = $state(false)
  let matching = $state(false)

  const target = $derived(work.files.some((file) => !file.missing) ? work : work.upNext)
</script>

<div>
  <span>
    {#if target}
      <Button variant="primary" icon={Play} href={watchHref(target.id)}>
        {isUnderway(target) ? 'Resume' : 'Play'}
        {target.id === work.id ? '' : episodeCode(target)}
      </Button>
    {:else}
      <Button disabled>Not available</Button>
    {/if}
  </span>
  {#if target && isUnderway(target)}
    <IconButton icon={RotateCcw} label="Start over" variant="secondary" href={watchHref(target.id, { seconds: 0 })} />
  {/if}
  {#if viewer().role === 'ADMIN'}
    <IconButton icon={Pencil} label="Edit" variant="secondary" onclick={() => (editing = true)} />
    {#if work.kind === 'MOVIE' || work.kind === 'SERIES'}
      <IconButton icon={ScanSearch} label="Fix match" variant="secondary" onclick={() => (matching = true)} />
    {/if}
  {/if}
</div>

{#if editing}<EditWorkDialog {work} onclose={() => (editing = false)} />{/if}
{#if matching}<FixMatchDialog {work} onclose={() => (matching = false)} />{/if}

<style>
  div {
    display: flex;
    gap: var(--space-3);
  }
  span {
    display: grid;
    flex: 1;
  }
  span :global(svg) {
    fill: currentColor;
  }
  @media (min-width: 45rem) {
    span {
      flex: 0 1 13rem;
    }
  }
</style>
