<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark'
  import { MyListDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import EmptyState from '../../components/EmptyState.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import Page from '../../components/Page.svelte'
  import Pager from '../../components/Pager.svelte'
  import PosterCard from '../../components/PosterCard.svelte'
  import { pageHref } from '../../links.ts'

  let cursors: string[] = $state([])
  const query = new Query(MyListDocument, () => ({ after: cursors.at(-1) }), { live: true })
</script>

<Page title="My list" wide backHref={pageHref('/lists')}>
  <Loaded {query}>
    {#snippet children({ myList })}
      {#if myList.nodes.length > 0}
        <ul class="poster-grid">
          {#each myList.nodes as work (work.id)}<li><PosterCard {work} /></li>{/each}
        </ul>
      {:else}
        <EmptyState icon={Bookmark} title="Nothing saved yet" message="Press “My list” on a title to keep it here." />
      {/if}
      <Pager bind:cursors pageInfo={myList.pageInfo} />
    {/snippet}
  </Loaded>
</Page>
