<script lang="ts">
  import { WorkDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import Loaded from '../../components/Loaded.svelte'
  import Section from '../../components/Section.svelte'
  import { workIdOf } from '../../links.ts'
  import { getNavigation } from '../../navigation.ts'
  import NotFoundPage from '../NotFoundPage.svelte'
  import Extras from './Extras.svelte'
  import Hero from './Hero.svelte'
  import Seasons from './Seasons.svelte'
  import Version from './Version.svelte'

  // The shell makes a new page for each path.
  const id = workIdOf(getNavigation().param('name'))
  const query = new Query(WorkDocument, () => ({ id }), { live: true })
</script>

<Loaded {query}>
  {#snippet children({ work })}
    {#if work}
      <Hero {work} />
      <div>
        {#if work.children.length > 0}<Seasons {work} />{/if}
        {#if work.extras.length > 0}<Extras extras={work.extras} />{/if}
        {#if work.files.length > 0}
          <Section title="Versions">
            <ul class="rows">
              {#each work.files as file (file.id)}<Version workId={work.id} {file} />{/each}
            </ul>
          </Section>
        {/if}
      </div>
    {:else}
      <NotFoundPage />
    {/if}
  {/snippet}
</Loaded>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-6);
    padding: var(--space-6) var(--gutter) 0;
  }
  ul {
    max-width: 56rem;
  }
</style>
