<script lang="ts">
  import { getApi } from '../../api/api.svelte.ts'
  import { RemoveSourceDocument, type SourceFragment } from '../../api/generated/graphql.ts'
  import Dialog from '../../components/Dialog.svelte'
  import Form from '../../components/Form.svelte'

  let { source, onclose }: { source: SourceFragment; onclose: () => void } = $props()

  const api = getApi()

  async function remove(): Promise<void> {
    await api.mutate(RemoveSourceDocument, { id: source.id })
    api.refresh()
    onclose()
  }
</script>

<Dialog title="Remove {source.name}?" {onclose}>
  <Form submitLabel="Remove source" destructive onsubmit={remove}>
    <p>
      Titles found only here leave the library, along with everyone’s watch history of them, your edits and their
      converted versions. This cannot be undone.
    </p>
    <p class="detail">Your own files are not touched. To hide the source and keep its history, turn it off instead.</p>
  </Form>
</Dialog>
