<script lang="ts">
  import { getApi } from '../../api/api.svelte.ts'
  import { SignInDocument } from '../../api/generated/graphql.ts'
  import EmailField from '../../components/EmailField.svelte'
  import Form from '../../components/Form.svelte'
  import TextField from '../../components/TextField.svelte'
  import OtherSignIns from '../credentials/OtherSignIns.svelte'
  import { type DeviceChoices, optionsOf } from './device-choices.ts'
  import Entrance from './Entrance.svelte'
  import SignInOptions from './SignInOptions.svelte'

  let { ondone }: { ondone: () => void } = $props()

  const api = getApi()
  let email = $state('')
  let password = $state('')
  let choices: DeviceChoices = $state({ name: '', lifetime: '', bindToAddress: false })
  const options = $derived(optionsOf(choices))

  async function signIn(): Promise<void> {
    await api.mutate(SignInDocument, { input: { email, password, ...options } })
    ondone()
  }
</script>

<Entrance title="Sign in to Velour" message="Everything is where you left it.">
  <Form submitLabel="Sign in" onsubmit={signIn}>
    <EmailField bind:value={email} />
    <TextField label="Password" type="password" autocomplete="current-password" required bind:value={password} />
    <SignInOptions bind:choices />
  </Form>
  <OtherSignIns {options} {ondone} />
</Entrance>
