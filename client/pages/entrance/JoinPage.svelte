<script lang="ts">
  import { getApi } from '../../api/api.svelte.ts'
  import { AcceptInvitationDocument, type UserFragment, ViewerDocument } from '../../api/generated/graphql.ts'
  import Button from '../../components/Button.svelte'
  import EmailField from '../../components/EmailField.svelte'
  import Form from '../../components/Form.svelte'
  import NewPasswordField from '../../components/NewPasswordField.svelte'
  import { pageHref } from '../../links.ts'
  import Entrance from './Entrance.svelte'

  let { token, viewer, ondone }: { token: string; viewer: UserFragment | null; ondone: () => void } = $props()

  const api = getApi()
  let email = $state('')
  let password = $state('')

  async function join(): Promise<void> {
    await api.mutate(AcceptInvitationDocument, { input: { token, email, password } })
    history.replaceState(null, '', pageHref('/'))
    await api.fetch(ViewerDocument, {}).finally(ondone)
  }
</script>

{#if viewer}
  <Entrance
    title="You have an account"
    message="This browser is signed in as {viewer.email}. To make another account, sign out and open the link again."
  >
    <div><Button variant="primary" href={pageHref('/')}>Open Velour</Button></div>
  </Entrance>
{:else if token}
  <Entrance title="Join Velour" message="You are invited. Choose what you will sign in with.">
    <Form submitLabel="Create account" onsubmit={join}>
      <EmailField bind:value={email} />
      <NewPasswordField bind:value={password} />
    </Form>
    <div><Button variant="quiet" href={pageHref('/')}>I already have an account</Button></div>
  </Entrance>
{:else}
  <Entrance title="This link is incomplete" message="Open the whole link, as it was sent to you.">
    <div><Button href={pageHref('/')}>Sign in</Button></div>
  </Entrance>
{/if}

<style>
  div {
    display: grid;
    margin-top: var(--space-2);
  }
</style>
