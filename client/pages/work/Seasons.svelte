<script lang="ts">
  import CheckCheck from '@lucide/svelte/icons/check-check'
  import Pencil from '@lucide/svelte/icons/pencil'
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles'
  import { untrack } from 'svelte'
  import { EpisodesDocument, type WorkDetailsFragment } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import { getViewer } from '../../api/viewer.ts'
  import Button from '../../components/Button.svelte'
  import Chips from '../../components/Chips.svelte'
  import IconButton from '../../components/IconButton.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import Problem from '../../components/Problem.svelte'
  import Section from '../../components/Section.svelte'
  import { workHref } from '../../links.ts'
  import { getNavigation } from '../../navigation.ts'
  import DownloadButton from '../downloads/DownloadButton.svelte'
  import ImportButton from '../imports/ImportButton.svelte'
  import ConvertDialog from './ConvertDialog.svelte'
  import EditWorkDialog from './EditWorkDialog.svelte'
  import Episode from './Episode.svelte'
  import { Marks } from './marks.svelte.ts'
  import SplitButton from './SplitButton.svelte'

  let { work }: { work: WorkDetailsFragment } = $props()

  const navigation = getNavigation()
  const viewer = getViewer()
  const isAdmin = $derived(viewer().role === 'ADMIN')
  const marks = new Marks()
  let converting = $state(false)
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
    {#if work.kind === 'SERIES'}
      <span>
        <IconButton
          icon={CheckCheck}
          label="Mark season as {shown.watched ? 'unwatched' : 'watched'}"
          variant="secondary"
          onclick={() => marks.toggleWatched(shown)}
        />
        {#if work.canCopy}<DownloadButton work={shown} spelledOut />{/if}
      </span>
    {/if}
  {/snippet}
  <Problem message={marks.error} />
  {#if seasons.length > 1}
    {@const options = seasons.map((season) => ({ value: season.id, name: season.title }))}
    <Chips toEdges label="Season" {options} value={shown.id} onchange={choose} />
  {/if}
  <div>
    <Loaded {query}>
      {#snippet children(data)}
        <ol>
          {#each data.work?.children ?? [] as episode (episode.id)}
            <Episode {episode} ontoggle={() => marks.toggleWatched(episode)} />
          {:else}
            <li class="detail">No episodes are available.</li>
          {/each}
        </ol>
      {/snippet}
    </Loaded>
  </div>
  {#if work.kind === 'SERIES' && isAdmin}
    <span>
      <Button small icon={Pencil} onclick={() => (editing = true)}>Edit season</Button>
      {#if work.canCopy}
        <Button small icon={WandSparkles} onclick={() => (converting = true)}>Convert season</Button>
        <ImportButton workIds={[shown.id]} label="Import season" variant="secondary" />
      {/if}
      <SplitButton id={work.id} />
    </span>
  {/if}
</Section>

{#if converting}<ConvertDialog workIds={[shown.id]} onclose={() => (converting = false)} />{/if}
{#if editing}<EditWorkDialog work={shown} onclose={() => (editing = false)} />{/if}

<style>
  span {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2);
  }
  div {
    margin-block: var(--space-1);
    --state-padding: var(--space-6);
  }
  /* The page does not jump while another season loads. */
  div:not(:has(ol)) {
    min-height: 14rem;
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
