<script lang="ts">
  import Chips from '../../components/Chips.svelte'
  import Page from '../../components/Page.svelte'
  import { pageHref } from '../../links.ts'
  import { getNavigation } from '../../navigation.ts'
  import DuplicateList from './DuplicateList.svelte'
  import WorksWithFinding from './WorksWithFinding.svelte'

  const LISTS = [
    { value: 'duplicates', name: 'Duplicates' },
    { value: 'unorganised', name: 'Not yet organised' },
  ]

  const navigation = getNavigation()
  const list = $derived(navigation.search.get('list') === 'unorganised' ? 'unorganised' : 'duplicates')

  function choose(value: string): void {
    navigation.go(pageHref(`/review?list=${value}`), { replace: true })
  }
</script>

<Page title="Review" managed>
  <Chips label="List" options={LISTS} value={list} onchange={choose} />
  {#if list === 'duplicates'}
    <DuplicateList />
  {:else}
    <p class="detail">Their file names said too little. Edit one, or merge it into the title that it belongs to.</p>
    <WorksWithFinding finding="UNORGANISED" emptyTitle="Everything is organised" />
  {/if}
</Page>
