<script lang="ts">
  import SearchX from '@lucide/svelte/icons/search-x'
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal'
  import Button from '../../components/Button.svelte'
  import Chips from '../../components/Chips.svelte'
  import EmptyLibrary from '../../components/EmptyLibrary.svelte'
  import EmptyState from '../../components/EmptyState.svelte'
  import IconButton from '../../components/IconButton.svelte'
  import Page from '../../components/Page.svelte'
  import SearchBox from '../../components/SearchBox.svelte'
  import { pageHref } from '../../links.ts'
  import { getNavigation } from '../../navigation.ts'
  import { KINDS } from './choices.ts'
  import FilterChips from './FilterChips.svelte'
  import FilterSheet from './FilterSheet.svelte'
  import Results from './Results.svelte'
  import SelectButton from './SelectButton.svelte'
  import { Selection } from './selection.svelte.ts'
  import SortMenu from './SortMenu.svelte'
  import { isFiltered, listingOf, NO_FILTERS, readView, type View, writeView } from './view.ts'

  const KIND_OPTIONS = Object.entries(KINDS).map(([value, { name }]) => ({ value: value as View['kind'], name }))

  const navigation = getNavigation()
  const selection = new Selection()
  const view = $derived(readView(navigation.search))
  const viewKey = $derived(writeView(view))
  const cameToSearch = navigation.search.get('q') === ''
  let filtering = $state(false)

  function change(part: Partial<View>): void {
    navigation.go(pageHref(`/library${writeView({ ...view, ...part })}`), { replace: true })
  }
</script>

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
    </div>
    <Chips label="Kind" options={KIND_OPTIONS} value={view.kind} onchange={(kind) => change({ kind })} />
  </div>
  {#if isFiltered(view)}<FilterChips filters={view} onchange={change} />{/if}
  {#key viewKey}
    <Results listing={listingOf(view)} {selection}>
      {#snippet empty()}
        {#if isFiltered(view)}
          <EmptyState icon={SearchX} title="No matches" message="Nothing fits all of these filters.">
            <Button onclick={() => change(NO_FILTERS)}>Clear filters</Button>
          </EmptyState>
        {:else if view.search.trim()}
          <EmptyState
            icon={SearchX}
            title="No matches"
            message="No title or person is called “{view.search.trim()}”."
          />
        {:else if view.kind === 'all'}
          <EmptyLibrary />
        {:else}
          <EmptyState icon={SearchX} title="No {view.kind} yet" message="They appear here when a scan finds some." />
        {/if}
      {/snippet}
    </Results>
  {/key}
</Page>

{#if filtering}<FilterSheet {view} onchange={change} onclose={() => (filtering = false)} />{/if}

<style>
  .line {
    display: grid;
    grid-auto-flow: column;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  .tools {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
    gap: var(--space-3);
  }
  @media (min-width: 45rem) {
    .tools {
      grid-template-columns: minmax(0, 28rem) auto;
      gap: var(--grid-gap);
    }
  }
</style>
