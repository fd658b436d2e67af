<!-- @component Offers a film, an episode or a season for download, and leads to it once it is asked for. -->
<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check'
  import Download from '@lucide/svelte/icons/download'
  import Hourglass from '@lucide/svelte/icons/hourglass'
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert'
  import type { WorkNameFragment } from '../../api/generated/graphql.ts'
  import Button from '../../components/Button.svelte'
  import IconButton from '../../components/IconButton.svelte'
  import { pageHref } from '../../links.ts'
  import { getDownloads } from '../../offline/downloads/downloads.svelte.ts'
  import DownloadDialog from './DownloadDialog.svelte'

  const LOOKS = {
    preparing: { icon: Hourglass, label: 'Downloading' },
    transferring: { icon: Hourglass, label: 'Downloading' },
    failed: { icon: TriangleAlert, label: 'Download failed' },
    ready: { icon: CircleCheck, label: 'Downloaded' },
  }

  let { work }: { work: Pick<WorkNameFragment, 'id' | 'kind' | 'title'> } = $props()

  const downloads = getDownloads()
  const download = $derived(downloads.find(work.id))
  const count = $derived(downloads.all.filter((one) => one.work.parent?.id === work.id).length)
  let choosing = $state(false)
</script>

{#if work.kind === 'SEASON'}
  <Button small icon={Download} onclick={() => (choosing = true)}>Download season</Button>
  {#if count > 0}<Button small variant="quiet" href={pageHref('/downloads')}>{count} in Downloads</Button>{/if}
{:else if download}
  <IconButton {...LOOKS[download.state]} variant="secondary" href={pageHref('/downloads')} />
{:else}
  <IconButton icon={Download} label="Download" variant="secondary" onclick={() => (choosing = true)} />
{/if}

{#if choosing}<DownloadDialog {work} onclose={() => (choosing = false)} />{/if}
