<script lang="ts">
  import Activity from '@lucide/svelte/icons/activity'
  import { JobsDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import EmptyState from '../../components/EmptyState.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import Page from '../../components/Page.svelte'
  import { followJobs } from './follow-jobs.svelte.ts'
  import JobSection from './JobSection.svelte'

  const query = new Query(JobsDocument, () => ({}), { live: true })
  followJobs()
</script>

<Page title="Jobs" managed>
  <Loaded {query}>
    {#snippet children({ running, queued, finished })}
      <JobSection title="Running" jobs={running.nodes} />
      <JobSection title="Waiting" jobs={queued.nodes} total={queued.totalCount} />
      <JobSection title="Finished" jobs={finished.nodes} />
      {#if running.nodes.length + queued.nodes.length + finished.nodes.length === 0}
        <EmptyState icon={Activity} title="No jobs yet" message="Scans and conversions show here while they run." />
      {/if}
    {/snippet}
  </Loaded>
</Page>
