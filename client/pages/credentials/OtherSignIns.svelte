<!-- @component The ways of signing in besides a password, where this server and browser have any. -->
<script lang="ts">
  import KeyRound from '@lucide/svelte/icons/key-round'
  import LogIn from '@lucide/svelte/icons/log-in'
  import { Action } from '../../api/action.svelte.ts'
  import { getApi } from '../../api/api.svelte.ts'
  import { SignInMethodsDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import Button from '../../components/Button.svelte'
  import Problem from '../../components/Problem.svelte'
  import type { DeviceOptions } from '../entrance/device-choices.ts'
  import { startOidc, takeOidcFailure } from './oidc.ts'
  import { passkeysWorkHere, signInWithPasskey } from './passkeys.ts'

  let { options, ondone }: { options: DeviceOptions; ondone: () => void } = $props()

  const api = getApi()
  const methods = new Query(SignInMethodsDocument, () => ({}))
  const oidcLabel = $derived(methods.data?.server.oidcLabel)
  const hasPasskeys = passkeysWorkHere()
  const hasOptions = $derived(Object.values(options).some(Boolean))
  const action = new Action()
  action.error = takeOidcFailure()

  function usePasskey(): void {
    void action.run(() => signInWithPasskey(api, options).then(ondone))
  }
</script>

<div>
  {#if hasPasskeys || oidcLabel}<p class="detail">or</p>{/if}
  {#if hasPasskeys}<Button icon={KeyRound} busy={action.busy} onclick={usePasskey}>Sign in with a passkey</Button>{/if}
  {#if oidcLabel}
    <Button icon={LogIn} disabled={hasOptions} onclick={startOidc}>{oidcLabel}</Button>
    {#if hasOptions}<p class="detail">A provider's sign-in takes no options for this device.</p>{/if}
  {/if}
  <Problem message={action.error} />
</div>

<style>
  div {
    display: grid;
    gap: var(--space-3);
    margin-top: var(--space-3);
  }
  p {
    text-align: center;
  }
</style>
