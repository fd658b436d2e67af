<script lang="ts">
  import { HomeDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import EmptyLibrary from '../../components/EmptyLibrary.svelte'
  import ErrorState from '../../components/ErrorState.svelte'
  import Page from '../../components/Page.svelte'
  import PosterSkeletons from '../../components/PosterSkeletons.svelte'
  import IconButton from '../../components/IconButton.svelte'
  import Search from '@lucide/svelte/icons/search'
  import Section from '../../components/Section.svelte'
  import Shelf from '../../components/Shelf.svelte'
  import { pageHref } from '../../links.ts'
  import ContinueCard from './ContinueCard.svelte'
  import RecentlyAdded from './RecentlyAdded.svelte'

  const home = new Query(HomeDocument, () => ({}), { live: true })
</script>

<Page title="Home" wide>
  {#snippet actions()}
    <IconButton icon={Search} label="Find a title" variant="secondary" href={pageHref('/library?q=')} />
  {/snippet}

  {#if home.data?.works.nodes.length === 0}
    <EmptyLibrary />
  {:else if home.data}
    <div>
      {#if home.data.continueWatching.length > 0}
        <Section title="Continue watching">
          <Shelf items={home.data.continueWatching}>
            {#snippet card(work)}<ContinueCard {work} />{/snippet}
          </Shelf>
        </Section>
      {/if}
      <RecentlyAdded works={home.data.works.nodes} />
    </div>
  {:else if home.error}
    <ErrorState message={home.error} onretry={() => home.refetch()} />
  {:else}
    <Section title="Recently added"><PosterSkeletons /></Section>
  {/if}
</Page>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-6);
  }
</style>
