<script lang="ts">
  import { untrack } from 'svelte'
  import { getApi } from '../../api/api.svelte.ts'
  import Dialog from '../../components/Dialog.svelte'
  import Form from '../../components/Form.svelte'
  import type { ListedWork } from '../library/work-list.svelte.ts'
  import { MERGE_PROMISE, mergeWorks } from './merge.ts'
  import WorkChoices from './WorkChoices.svelte'

  interface Props {
    works: ListedWork[]
    onmerged: (keptId: string) => void
    onclose: () => void
  }

  let { works, onmerged, onclose }: Props = $props()

  const api = getApi()
  let chosenId = $state(untrack(() => works[0]?.id ?? ''))

  async function merge(): Promise<void> {
    await mergeWorks(api, chosenId, works)
    onmerged(chosenId)
  }
</script>

<Dialog title="Merge {works.length} titles" {onclose}>
  <Form submitLabel="Merge" pinned onsubmit={merge}>
    <p class="detail">Choose the one that stays. {MERGE_PROMISE}</p>
    <WorkChoices {works} bind:chosenId />
  </Form>
</Dialog>
