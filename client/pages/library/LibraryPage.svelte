<script lang="ts">
  import CloudUpload from '@lucide/svelte/icons/cloud-upload'
  import SearchX from '@lucide/svelte/icons/search-x'
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal'
  import { LibraryKindsDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import { getViewer } from '../../api/viewer.ts'
  import Button from '../../components/Button.svelte'
  import Chips from '../../components/Chips.svelte'
  import EmptyLibrary from '../../components/EmptyLibrary.svelte'
  import EmptyState from '../../components/EmptyState.svelte'
  import IconButton from '../../components/IconButton.svelte'
  import Page from '../../components/Page.svelte'
  import SearchBox from '../../components/SearchBox.svelte'
  import { pageHref } from '../../links.ts'
  import { getNavigation } from '../../navigation.ts'
  import { mayUpload } from '../upload/uploading.svelte.ts'
  import { KINDS } from './choices.ts'
  import FilterChips from './FilterChips.svelte'
  import FilterSheet from './FilterSheet.svelte'
  import MusicGenres from './MusicGenres.svelte'
  import OtherKinds from './OtherKinds.svelte'
  import Results from './Results.svelte'
  import SelectButton from './SelectButton.svelte'
  import { Selection } from './selection.svelte.ts'
  import SortMenu from './SortMenu.svelte'
  import { hasMoreThanVideo, hasVideo, type Kind, MUSIC_TABS, nounOf, shapeOf, tabOf, tabsFor } from './tabs.ts'
  import { isFiltered, listingOf, NO_FILTERS, readView, type View, writeView } from './view.ts'

  const navigation = getNavigation()
  const viewer = getViewer()
  const selection = new Selection()
  const view = $derived(readView(navigation.search))
  const viewKey = $derived(writeView(view))
  const cameToSearch = navigation.search.get('q') === ''
  let filtering = $state(false)
  const kinds = new Query(LibraryKindsDocument, () => ({}), { live: true })
  const held = $derived(kinds.data?.libraryKinds ?? [])
  const search = $derived(view.search.trim())
  const tabs = $derived(tabsFor(held, view.kind, search !== ''))
  const showsOthers = $derived(
    view.kind === 'all' && !isFiltered(view) && hasMoreThanVideo(held) && (search !== '' || !hasVideo(held)),
  )

  /** The filters of films mean nothing for music. */
  function changeTab(kind: Kind): void {
    const staysWithVideo = hasVideo(KINDS[kind].kinds) && hasVideo(KINDS[view.kind].kinds)
    change(staysWithVideo ? { kind } : { ...NO_FILTERS, source: view.source, kind })
  }

  function change(part: Partial<View>): void {
    navigation.go(pageHref(`/library${writeView({ ...view, ...part })}`), { replace: true })
  }
</script>

{#snippet noMatches()}
  <EmptyState icon={SearchX} title="No matches" message="No title or person is called “{search}”." />
{/snippet}

<Page title="Library" wide>
  {#snippet actions()}
    <div class="line">
      <SortMenu {view} onchange={(sort) => change({ sort })} />
      <SelectButton {selection} />
    </div>
  {/snippet}

  <div class="tools">
    <div class="line">
      <SearchBox value={view.search} focused={cameToSearch} onchange={(search) => change({ search })} />
      <IconButton icon={SlidersHorizontal} label="Filters" variant="secondary" onclick={() => (filtering = true)} />
      {#if mayUpload(viewer())}
        <IconButton icon={CloudUpload} label="Upload" variant="secondary" href={pageHref('/upload')} />
      {/if}
    </div>
    {#if tabs.length > 1}<Chips
        toEdges
        label="Kind"
        options={tabs}
        value={tabOf(view.kind)}
        onchange={changeTab}
      />{/if}
  </div>
  {#if tabOf(view.kind) === 'albums'}<Chips
      label="Music"
      options={MUSIC_TABS}
      value={view.kind}
      onchange={changeTab}
    />{/if}
  {#if isFiltered(view)}<FilterChips filters={view} onchange={change} />{/if}
  {#if view.kind === 'genres'}
    <MusicGenres {search} />
  {:else}
    {#key viewKey}
      <Results listing={listingOf(view)} shape={shapeOf(view.kind)} noun={nounOf(view.kind)} {selection}>
        {#snippet after()}{#if showsOthers}<OtherKinds {search} />{/if}{/snippet}
        {#snippet empty()}
          {#if isFiltered(view)}
            <EmptyState icon={SearchX} title="No matches" message="Nothing fits all of these filters.">
              <Button onclick={() => change(NO_FILTERS)}>Clear filters</Button>
            </EmptyState>
          {:else if showsOthers}
            <OtherKinds {search} empty={noMatches} />
          {:else if search}
            {@render noMatches()}
          {:else if view.kind === 'all'}
            <EmptyLibrary />
          {:else}
            <EmptyState
              icon={SearchX}
              title="No {view.kind === 'live' ? 'channels' : view.kind} yet"
              message="They appear here when a scan finds some."
            />
          {/if}
        {/snippet}
      </Results>
    {/key}
  {/if}
</Page>

{#if filtering}<FilterSheet {view} onchange={change} onclose={() => (filtering = false)} />{/if}

<style>
  .line {
    display: grid;
    grid-auto-flow: column;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  .line :global(input) {
    text-overflow: ellipsis;
  }
  .tools {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
    gap: var(--space-3);
  }
  @media (min-width: 45rem) {
    .tools {
      grid-template-columns: minmax(14rem, 24rem) minmax(0, auto);
      gap: var(--grid-gap);
    }
  }
</style>
