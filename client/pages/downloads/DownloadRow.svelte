<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause'
  import RotateCw from '@lucide/svelte/icons/rotate-cw'
  import Trash from '@lucide/svelte/icons/trash-2'
  import ArrowDown from '@lucide/svelte/icons/arrow-down-to-line'
  import { Action } from '../../api/action.svelte.ts'
  import { getApi } from '../../api/api.svelte.ts'
  import Artwork from '../../components/Artwork.svelte'
  import Dialog from '../../components/Dialog.svelte'
  import Form from '../../components/Form.svelte'
  import IconButton from '../../components/IconButton.svelte'
  import PlayMark from '../../components/PlayMark.svelte'
  import Problem from '../../components/Problem.svelte'
  import ProgressBar from '../../components/ProgressBar.svelte'
  import WatchedMark from '../../components/WatchedMark.svelte'
  import { formatDuration, joinFacts } from '../../format/units.ts'
  import { describeWork, timeLeft } from '../../format/works.ts'
  import { watchHref } from '../../links.ts'
  import { getDownloads } from '../../offline/downloads/downloads.svelte.ts'
  import { workOf } from '../../offline/downloads/playback.ts'
  import type { SavedDownload } from '../../offline/downloads/saved.ts'
  import { standingOf } from './describe.ts'

  let { download }: { download: SavedDownload } = $props()

  const { reachability } = getApi()
  const downloads = getDownloads()
  const action = new Action()
  let removing = $state(false)

  const { id, title } = $derived(download.work)
  const work = $derived(workOf(download, downloads.addressOf(id), downloads.progress.of(id)))
  const standing = $derived(standingOf(download, downloads.preparations[download.downloadId], reachability.online))
  const length = $derived(timeLeft(work) ?? (work.duration && formatDuration(work.duration)))

  function resume(): void {
    void action.run(() => downloads.resume(download))
  }
</script>

<li>
  <div class="picture">
    <Artwork image={work.poster} shape="wide">
      {#if download.state === 'ready'}<PlayMark /><WatchedMark {work} />{/if}
    </Artwork>
  </div>
  <div class="text">
    <h2 class="truncate" dir="auto">
      {#if download.state === 'ready'}<a href={watchHref(id)} aria-label="Play {title}">{title}</a>{:else}{title}{/if}
    </h2>
    <p class="detail truncate">{joinFacts(describeWork(work), length)}</p>
    <p class="detail standing">{standing.words}</p>
  </div>
  <div class="actions">
    {#if download.state === 'failed'}
      <IconButton icon={RotateCw} label="Try {title} again" onclick={resume} />
    {:else if download.state !== 'ready' && download.paused}
      <IconButton icon={ArrowDown} label="Resume {title}" onclick={resume} />
    {:else if download.state !== 'ready'}
      <IconButton icon={Pause} label="Pause {title}" onclick={() => downloads.pause(id)} />
    {/if}
    <IconButton icon={Trash} label="Remove {title}" onclick={() => (removing = true)} />
  </div>
  {#if standing.fraction !== undefined}
    <div class="below"><ProgressBar fraction={standing.fraction} label={title} /></div>
  {/if}
  {#if action.error ?? download.problem}
    <div class="below"><Problem message={action.error ?? download.problem} /></div>
  {/if}
  {#if removing}
    <Dialog title="Remove {title}?" onclose={() => (removing = false)}>
      <Form submitLabel="Remove" destructive onsubmit={() => downloads.remove(download)}>
        <p>It is removed from this device, and stays in the library.</p>
      </Form>
    </Dialog>
  {/if}
</li>

<style>
  li {
    position: relative;
    display: grid;
    grid-template-columns: 5.5rem minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--space-3);
  }
  h2 {
    font-size: var(--text-md);
    font-weight: 600;
  }
  /* The whole row plays. */
  a::after {
    position: absolute;
    inset: 0;
    content: '';
  }
  .standing {
    font-size: var(--text-xs);
    font-variant-numeric: tabular-nums;
  }
  .actions {
    position: relative;
    display: flex;
    margin-inline: calc(-1 * var(--space-2));
  }
  .below {
    grid-column: 1 / -1;
  }
  @media (min-width: 45rem) {
    li {
      grid-template-columns: 9rem minmax(0, 1fr) auto;
      column-gap: var(--space-4);
    }
  }
</style>
