<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2'
  import { getApi } from '../../api/api.svelte.ts'
  import Dialog from '../../components/Dialog.svelte'
  import Form from '../../components/Form.svelte'
  import IconButton from '../../components/IconButton.svelte'

  let { name, thing, onremove }: { name: string; thing: string; onremove: () => Promise<unknown> } = $props()

  const api = getApi()
  let asking = $state(false)

  async function remove(): Promise<void> {
    await onremove()
    asking = false
    api.refresh()
  }
</script>

<IconButton icon={Trash} label="Remove {name}" onclick={() => (asking = true)} />

{#if asking}
  <Dialog title="Remove {name}?" onclose={() => (asking = false)}>
    <Form submitLabel="Remove {thing}" destructive onsubmit={remove}>
      <p>It will no longer sign in. Devices that are signed in stay so until you sign them out.</p>
    </Form>
  </Dialog>
{/if}
