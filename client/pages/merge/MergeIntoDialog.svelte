<!-- @component Finds the work that another belongs to, and merges it in. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import { MergeTargetsDocument, type WorkKind, type WorkNameFragment } from '../../api/generated/graphql.ts'
  import { getApi } from '../../api/api.svelte.ts'
  import { Query } from '../../api/query.svelte.ts'
  import Dialog from '../../components/Dialog.svelte'
  import Form from '../../components/Form.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import SearchBox from '../../components/SearchBox.svelte'
  import { MERGE_PROMISE, mergeWorks } from './merge.ts'
  import WorkChoices from './WorkChoices.svelte'

  const PLAYABLE: WorkKind[] = ['MOVIE', 'EPISODE', 'VIDEO']

  let { work, onclose }: { work: WorkNameFragment; onclose: () => void } = $props()

  const api = getApi()
  let search = $state(untrack(() => work.title.split(' ')[0] ?? ''))
  let chosenId = $state('')
  const query = new Query(MergeTargetsDocument, () => ({ filter: { kinds: PLAYABLE, search: search.trim() || null } }))

  async function merge(): Promise<void> {
    await mergeWorks(api, chosenId, [work])
    onclose()
  }
</script>

<Dialog title="Merge “{work.title}” into…" {onclose}>
  <div>
    <SearchBox value={search} focused onchange={(typed) => (search = typed)} />
    <Loaded {query}>
      {#snippet children({ works })}
        {@const others = works.nodes.filter((other) => other.id !== work.id)}
        {#if others.length > 0}
          <Form submitLabel="Merge" pinned onsubmit={merge}>
            <p class="detail">Choose the one that stays. {MERGE_PROMISE}</p>
            <WorkChoices works={others} bind:chosenId />
          </Form>
        {:else}
          <p class="detail" role="status">No other title matches. Search for the one that this is a version of.</p>
        {/if}
      {/snippet}
    </Loaded>
  </div>
</Dialog>

<style>
  div {
    display: grid;
    align-content: start;
    gap: var(--space-4);
    min-height: 20rem;
  }
</style>
