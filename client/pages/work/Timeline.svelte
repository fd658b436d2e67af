<!-- @component Has a query of its own, because finding chapters may have to wake a drive. -->
<script lang="ts">
  import { WorkTimelineDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import Section from '../../components/Section.svelte'
  import Moments from './Moments.svelte'
  import SectionProblem from './SectionProblem.svelte'
  import { describeViewing } from './viewing.ts'

  let { workId }: { workId: string } = $props()

  const query = new Query(WorkTimelineDocument, () => ({ id: workId }), { live: true })
  const work = $derived(query.data?.work)
  const viewing = $derived(work?.progress && describeViewing(work.progress))
</script>

{#if work}
  {@const markers = work.markers.map(({ note, position }) => ({ name: note ?? 'Marker', seconds: position }))}
  {@const chapters = work.chapters.map(({ title, start }, index) => ({
    name: title ?? `Chapter ${index + 1}`,
    seconds: start,
  }))}
  {#if viewing}<Section title="Your viewing"><p>{viewing}</p></Section>{/if}
  <Moments title="Your markers" {workId} moments={markers} />
  <Moments title="Chapters" {workId} moments={chapters} />
{:else}
  <SectionProblem name="Chapters and markers" {query} />
{/if}

<style>
  p {
    color: var(--color-text-muted);
  }
</style>
