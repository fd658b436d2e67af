<!-- @component Any number of jobs, a page at a time, newest first. -->
<script lang="ts">
  import { onMount } from 'svelte'
  import { Action } from '../../api/action.svelte.ts'
  import { getApi } from '../../api/api.svelte.ts'
  import { type JobFilter, JobListDocument, type JobListQuery } from '../../api/generated/graphql.ts'
  import { fetchUncached } from '../../api/live/uncached.ts'
  import Button from '../../components/Button.svelte'
  import Dialog from '../../components/Dialog.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import Problem from '../../components/Problem.svelte'
  import { formatCount } from '../../format/units.ts'
  import JobRow from './JobRow.svelte'

  const PAGE_SIZE = 20

  let { title, filter, onclose }: { title: string; filter: JobFilter; onclose: () => void } = $props()

  const api = getApi()
  const action = new Action()
  let data: JobListQuery['jobs'] | undefined = $state.raw()
  /** The cursors that led to the page on show. */
  let trail: string[] = $state.raw([])

  function show(cursors: string[] = trail): Promise<void> {
    return action.run(async () => {
      data = (await fetchUncached(api, JobListDocument, { filter, first: PAGE_SIZE, after: cursors.at(-1) })).jobs
      trail = cursors
    })
  }

  onMount(() => void show())
</script>

<Dialog title="{title} jobs" {onclose}>
  <Loaded query={{ data, error: action.error, refetch: () => show() }}>
    {#snippet children({ nodes, totalCount, pageInfo })}
      <div>
        <p class="detail" role="status">{formatCount(totalCount, 'job')}</p>
        <Button small disabled={trail.length === 0} onclick={() => show(trail.slice(0, -1))}>Newer</Button>
        <Button small disabled={!pageInfo.hasNextPage} onclick={() => show([...trail, pageInfo.endCursor ?? ''])}>
          Older
        </Button>
      </div>
      <Problem message={action.error} />
      <ul>
        {#each nodes as job (job.id)}<JobRow {job} onchange={() => show()} />{/each}
      </ul>
    {/snippet}
  </Loaded>
</Dialog>

<style>
  div {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    margin-bottom: var(--space-4);
  }
  p {
    flex: 1;
  }
  ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
  }
</style>
