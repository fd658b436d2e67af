<script lang="ts">
  import ArrowDownAZ from '@lucide/svelte/icons/arrow-down-a-z'
  import Clock from '@lucide/svelte/icons/clock'
  import Chips from '../../components/Chips.svelte'
  import Page from '../../components/Page.svelte'
  import Button from '../../components/Button.svelte'
  import { pageHref } from '../../links.ts'
  import { getNavigation } from '../../navigation.ts'
  import Results from './Results.svelte'
  import SearchBox from './SearchBox.svelte'
  import { readView, type View, writeView } from './view.ts'

  const KINDS: { value: View['kind']; name: string }[] = [
    { value: 'all', name: 'All' },
    { value: 'films', name: 'Films' },
    { value: 'shows', name: 'Shows' },
    { value: 'videos', name: 'Videos' },
  ]

  const navigation = getNavigation()
  const view = $derived(readView(navigation.search))
  const viewKey = $derived(writeView(view))
  const cameToSearch = navigation.search.get('q') === ''

  function change(part: Partial<View>): void {
    navigation.go(pageHref(`/library${writeView({ ...view, ...part })}`), { replace: true })
  }
</script>

<Page title="Library" wide>
  {#snippet actions()}
    {@const byTitle = view.sort === 'title'}
    <Button icon={byTitle ? ArrowDownAZ : Clock} onclick={() => change({ sort: byTitle ? 'added' : 'title' })}>
      <span class="visually-hidden">Sorted by</span>
      {byTitle ? 'Title' : 'Newest'}
    </Button>
  {/snippet}

  <div>
    <SearchBox value={view.search} focused={cameToSearch} onchange={(search) => change({ search })} />
    <Chips label="Kind" options={KINDS} value={view.kind} onchange={(kind) => change({ kind })} />
  </div>
  {#key viewKey}<Results {view} />{/key}
</Page>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
    gap: var(--space-3);
  }
  @media (min-width: 45rem) {
    div {
      grid-template-columns: minmax(0, 24rem) auto;
      gap: var(--grid-gap);
    }
  }
</style>
