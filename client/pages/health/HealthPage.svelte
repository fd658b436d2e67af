<script lang="ts">
  import BrushCleaning from '@lucide/svelte/icons/brush-cleaning'
  import { HealthDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import Button from '../../components/Button.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import Page from '../../components/Page.svelte'
  import Section from '../../components/Section.svelte'
  import { formatName } from '../../format/format-names.ts'
  import { pageHref } from '../../links.ts'
  import { getNavigation } from '../../navigation.ts'
  import { followJobs } from '../jobs/follow-jobs.svelte.ts'
  import WorksWithFinding from '../review/WorksWithFinding.svelte'
  import BarChart from './BarChart.svelte'
  import CleanUpDialog from './CleanUpDialog.svelte'
  import Count from './Count.svelte'
  import FilesWithFinding from './FilesWithFinding.svelte'
  import { FINDINGS } from './findings.ts'

  const navigation = getNavigation()
  const query = new Query(HealthDocument, () => ({}), { live: true })
  followJobs()

  const opened = $derived(FINDINGS.find(({ id }) => id.toLowerCase() === navigation.search.get('list')))
  let cleaning = $state(false)
</script>

{#if opened}
  <Page title={opened.name} backHref={pageHref('/health')}>
    <p class="detail">{opened.meaning}</p>
    {#key opened}
      {#if opened.of === 'files'}
        <FilesWithFinding finding={opened.id} />
      {:else}
        <WorksWithFinding finding={opened.id} emptyTitle="No such titles" />
      {/if}
    {/key}
  </Page>
{:else}
  <Page title="Health" managed>
    {#snippet actions()}<Button icon={BrushCleaning} onclick={() => (cleaning = true)}>Clean up</Button>{/snippet}
    <Loaded {query}>
      {#snippet children({ health, duplicates })}
        <ul>
          {#each FINDINGS as { id, name, of } (id)}
            <Count
              {name}
              count={health[id].totalCount}
              href={pageHref(`/health?list=${id.toLowerCase()}`)}
              urgent={of === 'files'}
            />
          {/each}
          <Count name="Duplicates" count={duplicates.totalCount} href={pageHref('/review')} />
          <Count
            name="Not yet organised"
            count={health.UNORGANISED.totalCount}
            href={pageHref('/review?list=unorganised')}
          />
        </ul>
        <Section title="Formats">
          <div>
            <BarChart title="Resolution" tallies={health.resolutions} />
            <BarChart title="Container" tallies={health.containers} nameOf={formatName} />
            <BarChart title="Video codec" tallies={health.videoCodecs} nameOf={formatName} />
            <BarChart title="Audio codec" tallies={health.audioCodecs} nameOf={formatName} />
          </div>
        </Section>
      {/snippet}
    </Loaded>
  </Page>
{/if}

{#if cleaning}<CleanUpDialog onclose={() => (cleaning = false)} />{/if}

<style>
  ul,
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(20rem, 100%), 1fr));
    gap: var(--space-3);
  }
  ul {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
  @media (min-width: 56rem) {
    ul {
      grid-template-columns: repeat(5, minmax(0, 1fr));
    }
  }
</style>
