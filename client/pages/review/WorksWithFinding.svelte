<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check'
  import Merge from '@lucide/svelte/icons/merge'
  import Pencil from '@lucide/svelte/icons/pencil'
  import { type WorkFinding, type WorkNameFragment, WorksWithFindingDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import EmptyState from '../../components/EmptyState.svelte'
  import IconButton from '../../components/IconButton.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import Pager from '../../components/Pager.svelte'
  import WorkSummary from '../../components/WorkSummary.svelte'
  import MergeIntoDialog from '../merge/MergeIntoDialog.svelte'
  import EditWorkDialog from '../work/EditWorkDialog.svelte'
  import FileFacts from './FileFacts.svelte'

  let { finding, emptyTitle }: { finding: WorkFinding; emptyTitle: string } = $props()

  let cursors: string[] = $state([])
  let editing: WorkNameFragment | undefined = $state.raw()
  let merging: WorkNameFragment | undefined = $state.raw()
  const query = new Query(WorksWithFindingDocument, () => ({ finding, after: cursors.at(-1) }), { live: true })
</script>

<Loaded {query}>
  {#snippet children({ health: { works } })}
    {#if works.nodes.length > 0}
      <ul class="rows">
        {#each works.nodes as work (work.id)}
          <li>
            <WorkSummary {work} linked><FileFacts files={work.files} /></WorkSummary>
            <IconButton icon={Pencil} label="Edit {work.title}" onclick={() => (editing = work)} />
            {#if finding === 'UNORGANISED'}
              <IconButton icon={Merge} label="Merge {work.title}" onclick={() => (merging = work)} />
            {/if}
          </li>
        {/each}
      </ul>
    {:else}
      <EmptyState icon={CircleCheck} title={cursors.length > 0 ? 'No more titles' : emptyTitle} />
    {/if}
    <Pager bind:cursors pageInfo={works.pageInfo} />
  {/snippet}
</Loaded>

{#if editing}<EditWorkDialog work={editing} onclose={() => (editing = undefined)} />{/if}
{#if merging}<MergeIntoDialog work={merging} onclose={() => (merging = undefined)} />{/if}

<style>
  li {
    display: flex;
    align-items: center;
  }
</style>
