<script lang="ts">
  import Download from '@lucide/svelte/icons/download'
  import Button from '../../components/Button.svelte'
  import EmptyState from '../../components/EmptyState.svelte'
  import Page from '../../components/Page.svelte'
  import { pageHref } from '../../links.ts'
  import { canDownload, getDownloads } from '../../offline/downloads/downloads.svelte.ts'
  import DownloadRow from './DownloadRow.svelte'
  import Space from './Space.svelte'
  import Unavailable from './Unavailable.svelte'

  const downloads = getDownloads()
  const used = $derived(downloads.all.reduce((total, { received }) => total + received, 0))
</script>

<Page title="Downloads">
  {#if !canDownload()}
    <Unavailable />
  {:else if downloads.all.length === 0}
    <EmptyState
      icon={Download}
      title="No downloads yet"
      message="Download a film, an episode or a season, and it plays here with no connection."
    >
      <Button href={pageHref('/library')}>Browse the library</Button>
    </EmptyState>
  {:else}
    <ul class="rows">
      {#each downloads.all as download (download.work.id)}<DownloadRow {download} />{/each}
    </ul>
    <Space {used} />
  {/if}
</Page>
