<script lang="ts">
  import { SimilarWorksDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import PosterCard from '../../components/PosterCard.svelte'
  import Section from '../../components/Section.svelte'
  import Shelf from '../../components/Shelf.svelte'
  import SectionProblem from './SectionProblem.svelte'

  let { workId }: { workId: string } = $props()

  const query = new Query(SimilarWorksDocument, () => ({ id: workId }))
  const works = $derived(query.data?.work?.similar ?? [])
</script>

{#if works.length > 0}
  <Section title="More like this">
    <Shelf items={works} posters>
      {#snippet card(work)}<PosterCard {work} />{/snippet}
    </Shelf>
  </Section>
{:else}
  <SectionProblem name="Similar titles" {query} />
{/if}
