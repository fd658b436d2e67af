<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check'
  import { ProposedDuplicatesDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import EmptyState from '../../components/EmptyState.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import Pager from '../../components/Pager.svelte'
  import { formatCount } from '../../format/units.ts'
  import DuplicateGroup from './DuplicateGroup.svelte'

  let cursors: string[] = $state([])
  const query = new Query(ProposedDuplicatesDocument, () => ({ after: cursors.at(-1) }), { live: true })
</script>

<Loaded {query}>
  {#snippet children({ duplicates: { nodes, pageInfo, totalCount } })}
    {#if totalCount > 0}
      <p class="detail" role="status">
        {formatCount(totalCount, 'proposal')}. Merging keeps every file and everyone’s progress.
      </p>
      {#each nodes as group (group.id)}<DuplicateGroup {group} />{/each}
      <Pager bind:cursors {pageInfo} />
    {:else}
      <EmptyState icon={CircleCheck} title="No duplicates" message="Identical files and look-alike titles show here." />
    {/if}
  {/snippet}
</Loaded>
