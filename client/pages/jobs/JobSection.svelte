<script lang="ts">
  import type { JobFragment } from '../../api/generated/graphql.ts'
  import Section from '../../components/Section.svelte'
  import JobRow from './JobRow.svelte'

  let { title, jobs, total = 0 }: { title: string; jobs: JobFragment[]; total?: number } = $props()
</script>

{#if jobs.length > 0}
  <Section {title}>
    <ul class="rows">
      {#each jobs as job (job.id)}<JobRow {job} />{/each}
      {#if total > jobs.length}<li class="detail">And {(total - jobs.length).toLocaleString('en')} more</li>{/if}
    </ul>
  </Section>
{/if}
