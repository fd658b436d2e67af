<script lang="ts">
  import type { WorkDetailsFragment } from '../../api/generated/graphql.ts'
  import { getViewer } from '../../api/viewer.ts'
  import Section from '../../components/Section.svelte'
  import SplitButton from './SplitButton.svelte'
  import Version from './Version.svelte'

  let { work }: { work: WorkDetailsFragment } = $props()

  const viewer = getViewer()
  const originals = $derived(work.files.filter((file) => !file.converted))
</script>

<div>
  <Section title="Versions">
    {#snippet actions()}
      {#if viewer().role === 'ADMIN' && originals.length > 1}<SplitButton id={work.id} />{/if}
    {/snippet}
    <ul class="rows">
      {#each work.files as file (file.id)}<Version workId={work.id} {file} />{/each}
    </ul>
  </Section>
</div>

<style>
  div {
    max-width: 56rem;
  }
</style>
