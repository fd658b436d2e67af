<script lang="ts">
  import KeyRound from '@lucide/svelte/icons/key-round'
  import MonitorSmartphone from '@lucide/svelte/icons/monitor-smartphone'
  import { getApi } from '../../api/api.svelte.ts'
  import { RevokeSignInDocument, type SignInEntryFragment } from '../../api/generated/graphql.ts'
  import Badge from '../../components/Badge.svelte'
  import RemoveButton from '../../components/RemoveButton.svelte'
  import Row from '../../components/Row.svelte'
  import { formatAgo, formatExpiry, joinFacts } from '../../format/units.ts'
  import { describeScopes } from './scopes.ts'

  let { signIn }: { signIn: SignInEntryFragment } = $props()

  const api = getApi()
  const Icon = $derived(signIn.isApiKey ? KeyRound : MonitorSmartphone)
</script>

<Row title={signIn.name}>
  {#snippet leading()}<Icon size={20} aria-hidden="true" />{/snippet}
  {#snippet badges()}{#if signIn.current}<Badge text="This device" />{/if}{/snippet}
  {#snippet details()}
    {#if signIn.isApiKey}<p>{describeScopes(signIn.scopes)}</p>{/if}
    <p>{formatExpiry(signIn.expiresAt)}</p>
    <p>{joinFacts(`Active ${formatAgo(signIn.lastUsedAt, Date.now())}`, signIn.address)}</p>
    {#if signIn.boundAddress}<p>Works only from {signIn.boundAddress}</p>{/if}
  {/snippet}
  {#snippet actions()}
    {#if !signIn.current}
      <RemoveButton
        verb={signIn.isApiKey ? 'Revoke' : 'Sign out'}
        name={signIn.name}
        consequence={signIn.isApiKey
          ? 'Whatever uses this key loses access at once.'
          : 'Anything playing there stops, and the device has to sign in again.'}
        onremove={() => api.mutate(RevokeSignInDocument, { id: signIn.id })}
      />
    {/if}
  {/snippet}
</Row>
