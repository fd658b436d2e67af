<!-- @component Asks before something that cannot be undone. Its children say what is lost. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import { getApi } from '../api/api.svelte.ts'
  import Dialog from './Dialog.svelte'
  import Form from './Form.svelte'

  interface Props {
    title: string
    submitLabel: string
    onconfirm: () => Promise<unknown>
    onclose: () => void
    children: Snippet
  }

  let { title, submitLabel, onconfirm, onclose, children }: Props = $props()

  const api = getApi()

  async function confirm(): Promise<void> {
    await onconfirm()
    api.refresh()
    onclose()
  }
</script>

<Dialog {title} {onclose}>
  <Form {submitLabel} destructive onsubmit={confirm}>{@render children()}</Form>
</Dialog>
