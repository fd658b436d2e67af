<script lang="ts">
  import { AccessDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import { getViewer } from '../../api/viewer.ts'
  import Loaded from '../../components/Loaded.svelte'
  import Problem from '../../components/Problem.svelte'
  import RowList from '../../components/RowList.svelte'
  import type { Target } from './access.ts'
  import GrantForm from './GrantForm.svelte'
  import GrantRow from './GrantRow.svelte'

  let { target }: { target: Target } = $props()

  const viewer = getViewer()
  const isAdmin = $derived(viewer().role === 'ADMIN')
  const id = $derived('sourceId' in target ? target.sourceId : target.workId)
  const query = new Query(AccessDocument, () => ({ id, isSource: 'sourceId' in target, isAdmin }), { live: true })

  function explain(source: { private: boolean } | null | undefined): string {
    if (!source) return 'Whoever can see its source can already view it. An age limit holds in any case.'
    if (source.private) return 'This source is private: members see it only if it is shared with them.'
    return 'This source is not private, so every member can view it already.'
  }
</script>

<Loaded {query}>
  {#snippet children({ source, work, groups, users })}
    {@const grants = (source ?? work)?.grants}
    {#if grants}
      <p class="detail">{explain(source)}</p>
      <RowList items={grants} empty="Not shared with anyone yet.">
        {#snippet row(grant)}<GrantRow {grant} {target} {isAdmin} />{/snippet}
      </RowList>
      <div><GrantForm {target} {groups} users={users ?? []} {isAdmin} /></div>
    {:else}
      <Problem message="Only an admin or its owner can share this." />
    {/if}
  {/snippet}
</Loaded>

<style>
  div {
    padding-top: var(--space-4);
    border-top: 1px solid var(--color-line);
  }
</style>
