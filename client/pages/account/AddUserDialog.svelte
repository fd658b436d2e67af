<script lang="ts">
  import { getApi } from '../../api/api.svelte.ts'
  import { CreateUserDocument, type Role } from '../../api/generated/graphql.ts'
  import Dialog from '../../components/Dialog.svelte'
  import EmailField from '../../components/EmailField.svelte'
  import Form from '../../components/Form.svelte'
  import NewPasswordField from '../../components/NewPasswordField.svelte'
  import SelectField from '../../components/SelectField.svelte'
  import { ROLE_NAMES } from './roles.ts'

  let { onclose }: { onclose: () => void } = $props()

  const api = getApi()
  let email = $state('')
  let password = $state('')
  let role: Role = $state('MEMBER')

  async function add(): Promise<void> {
    await api.mutate(CreateUserDocument, { input: { email, password, role } })
    api.refresh()
    onclose()
  }
</script>

<Dialog title="Add user" {onclose}>
  <Form submitLabel="Create account" onsubmit={add}>
    <EmailField autocomplete="off" bind:value={email} />
    <NewPasswordField bind:value={password} />
    <SelectField
      label="Role"
      hint="Admins also manage sources, jobs and users."
      options={ROLE_NAMES}
      bind:value={role}
    />
  </Form>
</Dialog>
