<!-- @component The first few of a lane's jobs in one state, and a way to the rest. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import type { JobFilter, JobFragment } from '../../api/generated/graphql.ts'
  import Button from '../../components/Button.svelte'
  import JobListDialog from './JobListDialog.svelte'
  import JobRow from './JobRow.svelte'

  interface Props {
    title: string
    jobs: JobFragment[]
    total: number
    filter: JobFilter
    onchange: () => void
    /** More buttons for the heading. */
    children?: Snippet
  }

  let { title, jobs, total, filter, onchange, children }: Props = $props()

  let listing = $state(false)
</script>

{#if jobs.length > 0}
  <div role="group" aria-label={title}>
    <header>
      <h3>{title} <span>{total.toLocaleString('en')}</span></h3>
      {@render children?.()}
      {#if total > jobs.length}<Button small variant="quiet" onclick={() => (listing = true)}>Show all</Button>{/if}
    </header>
    <ul>
      {#each jobs as job (job.id)}<JobRow {job} {onchange} />{/each}
    </ul>
  </div>
{/if}
{#if listing}<JobListDialog {title} {filter} onclose={() => (listing = false)} />{/if}

<style>
  header {
    display: flex;
    align-items: center;
    height: 1.5rem;
    margin: 0 calc(-1 * var(--space-1)) var(--space-3) 0;
    white-space: nowrap;
  }
  h3 {
    flex: 1;
    font-size: var(--text-sm);
  }
  span {
    margin-left: var(--space-1);
    color: var(--color-text-muted);
    font-variant-numeric: tabular-nums;
  }
  ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
  }
</style>
