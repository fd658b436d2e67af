<script lang="ts">
  import Folder from '@lucide/svelte/icons/folder'
  import FolderOpen from '@lucide/svelte/icons/folder-open'
  import { MediaFoldersDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import Button from '../../components/Button.svelte'
  import EmptyState from '../../components/EmptyState.svelte'
  import LinkRow from '../../components/LinkRow.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import { formatCount } from '../../format/units.ts'
  import Results from '../library/Results.svelte'
  import type { Selection } from '../library/selection.svelte.ts'
  import { folderHref } from './trail.ts'

  // A root may have a folder for each of thousands of films.
  const FOLDERS_AT_ONCE = 200

  let { sourceId, path, selection }: { sourceId: string; path: string; selection: Selection } = $props()

  const query = new Query(MediaFoldersDocument, () => ({ sourceId, parent: path }), { live: true })
  let shown = $state(FOLDERS_AT_ONCE)
</script>

<Loaded {query}>
  {#snippet children({ mediaFolders })}
    {#if mediaFolders.length > 0}
      <ul class="rows" aria-label="Folders">
        {#each mediaFolders.slice(0, shown) as folder (folder.path)}
          <LinkRow
            href={folderHref(sourceId, folder.path)}
            icon={Folder}
            title={folder.name}
            detail={formatCount(folder.fileCount, 'file')}
          />
        {/each}
      </ul>
      {#if mediaFolders.length > shown}<Button onclick={() => (shown += FOLDERS_AT_ONCE)}>
          Show more folders
        </Button>{/if}
    {/if}
    <Results listing={{ filter: { sourceId, folder: path }, sort: 'POSITION' }} {selection}>
      {#snippet empty()}
        {#if mediaFolders.length === 0}
          <EmptyState icon={FolderOpen} title="No media here" message="The last scan found nothing in this folder." />
        {/if}
      {/snippet}
    </Results>
  {/snippet}
</Loaded>
