<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil'
  import { untrack } from 'svelte'
  import { EpisodesDocument, type WorkDetailsFragment } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import { getViewer } from '../../api/viewer.ts'
  import Button from '../../components/Button.svelte'
  import Chips from '../../components/Chips.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import Section from '../../components/Section.svelte'
  import { workHref } from '../../links.ts'
  import { getNavigation } from '../../navigation.ts'
  import EditWorkDialog from './EditWorkDialog.svelte'
  import Episode from './Episode.svelte'
  import SplitButton from './SplitButton.svelte'

  let { work }: { work: WorkDetailsFragment } = $props()

  const navigation = getNavigation()
  const viewer = getViewer()
  let editing = $state(false)
  const seasonUpNext = untrack(() => work.upNext?.parent?.id)
  const seasons = $derived(work.children.filter((child) => child.kind === 'SEASON'))
  const wanted = $derived(navigation.search.get('season') ?? seasonUpNext)
  // A season's own page has no seasons to choose from.
  const shown = $derived(seasons.find((season) => season.id === wanted) ?? seasons[0] ?? work)
  const query = new Query(EpisodesDocument, () => ({ id: shown.id }), { live: true })

  function choose(id: string): void {
    navigation.go(`${workHref(work)}?season=${id}`, { replace: true, keepScroll: true })
  }
</script>

<Section title="Episodes">
  {#snippet actions()}
    {#if viewer().role === 'ADMIN' && work.kind === 'SERIES'}
      <span>
        <Button small icon={Pencil} onclick={() => (editing = true)}>Edit season</Button><SplitButton id={work.id} />
      </span>
    {/if}
  {/snippet}
  {#if seasons.length > 1}
    {@const options = seasons.map((season) => ({ value: season.id, name: season.title }))}
    <Chips label="Season" {options} value={shown.id} onchange={choose} />
  {/if}
  <div>
    <Loaded {query}>
      {#snippet children(data)}
        <ol>
          {#each data.work?.children ?? [] as episode (episode.id)}
            <Episode {episode} />
          {:else}
            <li class="detail">No episodes are available.</li>
          {/each}
        </ol>
      {/snippet}
    </Loaded>
  </div>
</Section>

{#if editing}<EditWorkDialog work={shown} onclose={() => (editing = false)} />{/if}

<style>
  span {
    display: flex;
    gap: var(--space-2);
  }
  div {
    min-height: 14rem;
    margin-top: var(--space-1);
    --state-padding: var(--space-6);
  }
  ol {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(14.5rem, 1fr));
    gap: var(--grid-gap);
  }
  @media (max-width: 44.99rem) {
    ol {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
