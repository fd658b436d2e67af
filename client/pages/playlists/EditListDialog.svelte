<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2'
  import { untrack } from 'svelte'
  import { getApi } from '../../api/api.svelte.ts'
  import { type PlaylistFragment, RemovePlaylistDocument, UpdatePlaylistDocument } from '../../api/generated/graphql.ts'
  import Button from '../../components/Button.svelte'
  import Dialog from '../../components/Dialog.svelte'
  import Form from '../../components/Form.svelte'
  import TextField from '../../components/TextField.svelte'
  import { pageHref } from '../../links.ts'
  import { getNavigation } from '../../navigation.ts'
  import SharedSwitch from './SharedSwitch.svelte'

  let { playlist, onclose }: { playlist: PlaylistFragment; onclose: () => void } = $props()

  const api = getApi()
  const navigation = getNavigation()
  const before = untrack(() => playlist)
  let name = $state(before.name)
  let shared = $state(before.shared)
  let deleting = $state(false)

  async function save(): Promise<void> {
    await api.mutate(UpdatePlaylistDocument, { input: { id: before.id, name, shared } })
    onclose()
  }

  async function remove(): Promise<void> {
    await api.mutate(RemovePlaylistDocument, { id: before.id })
    navigation.go(pageHref('/lists'), { replace: true })
  }
</script>

{#if deleting}
  <Dialog title="Delete {before.name}?" {onclose}>
    <Form submitLabel="Delete" destructive onsubmit={remove}>
      <p>This cannot be undone. Its titles stay in the library.</p>
    </Form>
  </Dialog>
{:else}
  <Dialog title="Edit list" {onclose}>
    <Form submitLabel="Save" onsubmit={save}>
      <TextField label="Name" required bind:value={name} />
      <SharedSwitch bind:shared />
    </Form>
    <div><Button variant="quiet" icon={Trash} onclick={() => (deleting = true)}>Delete this list</Button></div>
  </Dialog>
{/if}

<style>
  div {
    display: grid;
    margin-top: var(--space-2);
    color: var(--color-danger);
  }
</style>
