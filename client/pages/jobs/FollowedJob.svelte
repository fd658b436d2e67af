<script lang="ts">
  import { OneJobDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import { followJobs } from './follow-jobs.svelte.ts'
  import JobRow from './JobRow.svelte'

  let { id }: { id: string } = $props()

  const query = new Query(OneJobDocument, () => ({ id }), { live: true })
  followJobs()
</script>

{#if query.data?.job}<ul><JobRow job={query.data.job} /></ul>{/if}
