<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check'
  import { CleanUpDocument, type CleanUpMutation, CleanUpPreviewDocument } from '../../api/generated/graphql.ts'
  import { getApi } from '../../api/api.svelte.ts'
  import { Query } from '../../api/query.svelte.ts'
  import Dialog from '../../components/Dialog.svelte'
  import EmptyState from '../../components/EmptyState.svelte'
  import Form from '../../components/Form.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import { formatCount, joinFacts } from '../../format/units.ts'
  import { topAncestor } from '../../format/works.ts'
  import PreviewList from './PreviewList.svelte'

  let { onclose }: { onclose: () => void } = $props()

  const api = getApi()
  // Not live: what is confirmed must be what was read.
  const query = new Query(CleanUpPreviewDocument, () => ({}))
  let removed: CleanUpMutation['cleanUp'] | undefined = $state.raw()

  async function cleanUp(token: string): Promise<void> {
    try {
      removed = (await api.mutate(CleanUpDocument, { token })).cleanUp
      api.refresh()
    } finally {
      query.refetch()
    }
  }
</script>

<Dialog title="Clean up" {onclose}>
  {#if removed}
    {@const counts = `${formatCount(removed.fileCount, 'missing file')} and ${formatCount(removed.workCount, 'title')}`}
    <div role="status"><EmptyState icon={CircleCheck} title="Cleaned up" message="Velour forgot {counts}." /></div>
  {:else}
    <Loaded {query}>
      {#snippet children({
        health: {
          cleanUpPreview: { token, files, fileCount, works, workCount, progressCount },
        },
      })}
        {#if fileCount + workCount > 0}
          <Form submitLabel="Forget these for good" destructive onsubmit={() => cleanUp(token)}>
            <p>Velour forgets what it knows of files that are gone. <strong>No media file is touched.</strong></p>
            <PreviewList
              title={formatCount(fileCount, 'missing file')}
              names={files.map((file) => joinFacts(file.source?.name, file.path))}
              total={fileCount}
            />
            <PreviewList
              title="{formatCount(workCount, 'title')} with no file left"
              names={works.map((work) => joinFacts(topAncestor(work)?.title, work.title))}
              total={workCount}
            />
            <p class="detail">
              {#if progressCount > 0}With those titles goes watch history: {formatCount(
                  progressCount,
                  'saved position',
                )}.{/if}
              This cannot be undone. Offline sources are left alone.
            </p>
          </Form>
        {:else}
          <EmptyState
            icon={CircleCheck}
            title="Nothing to clean up"
            message="Clean-up forgets missing files, except those of offline sources."
          />
        {/if}
      {/snippet}
    </Loaded>
  {/if}
</Dialog>
