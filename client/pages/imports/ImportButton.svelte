<!-- @component For admins. It shows only while some source can be imported to. -->
<script lang="ts">
  import FolderInput from '@lucide/svelte/icons/folder-input'
  import { ImportTargetsDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import IconButton from '../../components/IconButton.svelte'
  import ImportDialog from './ImportDialog.svelte'

  interface Props {
    workIds?: string[]
    /** One version, in place of the best one of each work. */
    fileId?: string
    /** A source that has it already. */
    from?: string
    label?: string
    variant?: 'quiet' | 'secondary'
  }

  let { workIds = [], fileId, from, label = 'Import', variant }: Props = $props()

  const query = new Query(ImportTargetsDocument, () => ({}))
  let open = $state(false)
  const onclose = (): void => void (open = false)
</script>

{#if query.data?.destinations.some(({ id }) => id !== from)}
  <IconButton
    icon={FolderInput}
    {label}
    {variant}
    disabled={!fileId && workIds.length === 0}
    onclick={() => (open = true)}
  />
{/if}
{#if open}
  <ImportDialog title={label} {workIds} {fileId} {from} {onclose} />
{/if}
