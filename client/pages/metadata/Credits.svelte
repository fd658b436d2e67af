<script lang="ts">
  import { AttributionsDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import Section from '../../components/Section.svelte'

  const query = new Query(AttributionsDocument, () => ({}), { live: true })
</script>

{#if query.data?.attributions.length}
  <Section title="Credits">
    <ul class="rows">
      {#each query.data.attributions as { name, url, notice } (name)}
        <li>
          <a class="link" href={url} target="_blank" rel="external noreferrer">{name}</a>
          <p class="detail">{notice}</p>
        </li>
      {/each}
    </ul>
  </Section>
{/if}
