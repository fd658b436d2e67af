<script lang="ts">
  import { untrack } from 'svelte'
  import { getApi } from '../../api/api.svelte.ts'
  import { CreateGroupDocument, UpdateGroupDocument, type UserFragment } from '../../api/generated/graphql.ts'
  import CheckList from '../../components/CheckList.svelte'
  import Dialog from '../../components/Dialog.svelte'
  import Form from '../../components/Form.svelte'
  import TextField from '../../components/TextField.svelte'

  interface Props {
    /** Without an id, it is a new one. */
    group: { id?: string; name: string; userIds: string[] }
    users: UserFragment[]
    onclose: () => void
  }

  let { group, users, onclose }: Props = $props()

  const api = getApi()
  const before = untrack(() => group)
  let name = $state(before.name)
  let userIds = $state.raw(before.userIds)

  async function save(): Promise<void> {
    if (before.id) await api.mutate(UpdateGroupDocument, { input: { id: before.id, name, userIds } })
    else await api.mutate(CreateGroupDocument, { input: { name, userIds } })
    api.refresh()
    onclose()
  }
</script>

<Dialog title={before.id ? 'Edit group' : 'Add group'} {onclose}>
  <Form submitLabel="Save" pinned onsubmit={save}>
    <TextField label="Name" required maxlength={100} bind:value={name} />
    <CheckList
      label="Members"
      options={users.map(({ id, email }) => ({ value: id, name: email }))}
      bind:chosen={userIds}
    />
  </Form>
</Dialog>
