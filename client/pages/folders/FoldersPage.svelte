<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right'
  import FolderPlus from '@lucide/svelte/icons/folder-plus'
  import HardDrive from '@lucide/svelte/icons/hard-drive'
  import { FolderRootsDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import EmptyState from '../../components/EmptyState.svelte'
  import LinkRow from '../../components/LinkRow.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import Page from '../../components/Page.svelte'
  import { getNavigation } from '../../navigation.ts'
  import SelectButton from '../library/SelectButton.svelte'
  import { Selection } from '../library/selection.svelte.ts'
  import FolderContents from './FolderContents.svelte'
  import { folderHref, trailTo } from './trail.ts'

  const navigation = getNavigation()
  const selection = new Selection()
  const query = new Query(FolderRootsDocument, () => ({}), { live: true })
  const source = $derived(query.data?.sources.find(({ id }) => id === navigation.search.get('source')))
  const path = $derived(navigation.search.get('path') ?? '')
</script>

<Page title="Folders" managed>
  {#snippet actions()}{#if source}<SelectButton {selection} />{/if}{/snippet}
  <Loaded {query}>
    {#snippet children({ sources })}
      {#if source}
        {@const trail = trailTo(source, path)}
        <nav aria-label="Breadcrumbs">
          {#each trail as { name, href }, depth (href)}
            {#if depth > 0}<ChevronRight size={16} aria-hidden="true" />{/if}
            <a {href} aria-current={depth === trail.length - 1 ? 'page' : undefined}>{name}</a>
          {/each}
        </nav>
        {#key folderHref(source.id, path)}<FolderContents sourceId={source.id} {path} {selection} />{/key}
      {:else if sources.length > 0}
        <ul class="rows">
          {#each sources as { id, name, location } (id)}
            <LinkRow href={folderHref(id)} icon={HardDrive} title={name} detail={location ?? ''} />
          {/each}
        </ul>
      {:else}
        <EmptyState icon={FolderPlus} title="No sources yet" message="Add a source, and its folders appear here." />
      {/if}
    {/snippet}
  </Loaded>
</Page>

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 var(--space-1);
    margin-block: calc(-1 * var(--space-3));
    color: var(--color-text-muted);
  }
  a {
    padding: var(--space-3) 0;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  [aria-current] {
    color: var(--color-text);
  }
  @media (hover: hover) {
    a:hover {
      color: var(--color-text);
    }
  }
</style>
