<script lang="ts">
  import { getApi } from '../../api/api.svelte.ts'
  import { CreateUserDocument, type GroupFragment } from '../../api/generated/graphql.ts'
  import Dialog from '../../components/Dialog.svelte'
  import EmailField from '../../components/EmailField.svelte'
  import Form from '../../components/Form.svelte'
  import NewPasswordField from '../../components/NewPasswordField.svelte'
  import { newRights } from './rights.ts'
  import RightsFields from './RightsFields.svelte'

  let { groups, onclose }: { groups: GroupFragment[]; onclose: () => void } = $props()

  const api = getApi()
  let email = $state('')
  let password = $state('')
  let rights = $state(newRights())

  async function add(): Promise<void> {
    await api.mutate(CreateUserDocument, { input: { email, password, ...$state.snapshot(rights) } })
    api.refresh()
    onclose()
  }
</script>

<Dialog title="Add user" {onclose}>
  <Form submitLabel="Create account" pinned onsubmit={add}>
    <EmailField autocomplete="off" bind:value={email} />
    <NewPasswordField bind:value={password} />
    <RightsFields {groups} bind:rights />
  </Form>
</Dialog>
