<!-- @component For members. An admin shares sources where they are managed. -->
<script lang="ts">
  import Folder from '@lucide/svelte/icons/folder'
  import { OwnedSourcesDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import Button from '../../components/Button.svelte'
  import Problem from '../../components/Problem.svelte'
  import Row from '../../components/Row.svelte'
  import Section from '../../components/Section.svelte'
  import AccessDialog from './AccessDialog.svelte'

  const query = new Query(OwnedSourcesDocument, () => ({}), { live: true })
  const sources = $derived(query.data?.sources.filter(({ grants }) => grants !== null) ?? [])
  let shared: { id: string; name: string } | undefined = $state.raw()
</script>

<Problem message={query.data ? undefined : query.error} />
{#if sources.length > 0}
  <Section title="Your sources">
    <ul class="rows">
      {#each sources as source (source.id)}
        <Row title={source.name}>
          {#snippet leading()}<Folder size={20} aria-hidden="true" />{/snippet}
          {#snippet details()}{source.private ? 'Private' : 'Open to every member'}{/snippet}
          {#snippet actions()}
            <Button small onclick={() => (shared = source)}>
              Share<span class="visually-hidden">{source.name}</span>
            </Button>
          {/snippet}
        </Row>
      {/each}
    </ul>
  </Section>
{/if}

{#if shared}<AccessDialog
    name={shared.name}
    target={{ sourceId: shared.id }}
    onclose={() => (shared = undefined)}
  />{/if}
