<script lang="ts">
  import { getApi } from '../../api/api.svelte.ts'
  import { SetUpDocument } from '../../api/generated/graphql.ts'
  import EmailField from '../../components/EmailField.svelte'
  import Form from '../../components/Form.svelte'
  import NewPasswordField from '../../components/NewPasswordField.svelte'
  import TextField from '../../components/TextField.svelte'
  import Entrance from './Entrance.svelte'

  let { ondone }: { ondone: () => void } = $props()

  const api = getApi()
  let code = $state(location.hash.slice(1))
  let askForCode = $state(location.hash.length <= 1)
  let email = $state('')
  let password = $state('')

  async function setUp(): Promise<void> {
    // People paste the whole link as often as the code at its end.
    const input = { code: code.slice(code.lastIndexOf('#') + 1), email, password }
    try {
      await api.mutate(SetUpDocument, { input })
    } catch (error) {
      askForCode = true
      throw error
    } finally {
      // After a failure too: someone else may have set the server up meanwhile.
      ondone()
    }
  }
</script>

<svelte:window onhashchange={() => (code = location.hash.slice(1))} />

<Entrance title="Welcome to Velour" message="Create the admin account for this server.">
  <Form submitLabel="Create account" onsubmit={setUp}>
    {#if askForCode}
      <TextField
        label="Set-up code"
        hint="It ends the link that Velour printed in its terminal."
        autocomplete="off"
        autocapitalize="none"
        spellcheck="false"
        required
        bind:value={code}
      />
    {/if}
    <EmailField bind:value={email} />
    <NewPasswordField bind:value={password} />
  </Form>
</Entrance>
