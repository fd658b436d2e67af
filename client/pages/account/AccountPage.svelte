<script lang="ts">
  import History from '@lucide/svelte/icons/history'
  import LogOut from '@lucide/svelte/icons/log-out'
  import { Action } from '../../api/action.svelte.ts'
  import { getApi } from '../../api/api.svelte.ts'
  import { SignOutDocument, ViewerDocument } from '../../api/generated/graphql.ts'
  import { getViewer } from '../../api/viewer.ts'
  import Button from '../../components/Button.svelte'
  import LinkRow from '../../components/LinkRow.svelte'
  import Page from '../../components/Page.svelte'
  import Problem from '../../components/Problem.svelte'
  import { pageHref } from '../../links.ts'
  import InstallLink from '../install/InstallLink.svelte'
  import Credits from '../metadata/Credits.svelte'
  import MetadataSettings from '../metadata/MetadataSettings.svelte'
  import Preferences from './Preferences.svelte'
  import UserRow from './UserRow.svelte'
  import Users from './Users.svelte'

  const api = getApi()
  const viewer = getViewer()
  const action = new Action()
  const version = api.cached(ViewerDocument, {})?.server.version

  async function signOut(): Promise<void> {
    await api.mutate(SignOutDocument, {})
    await api.forgetAndReload(pageHref('/'))
  }
</script>

<Page title="Account">
  {#snippet actions()}
    <Button icon={LogOut} busy={action.busy} onclick={() => action.run(signOut)}>Sign out</Button>
  {/snippet}
  <Problem message={action.error} />
  <ul class="rows">
    <UserRow user={viewer()} /><LinkRow
      href={pageHref('/history')}
      icon={History}
      title="History"
      detail="What you watched, and when"
    />
  </ul>
  <Preferences />
  {#if viewer().role === 'ADMIN'}<Users /><MetadataSettings />{/if}
  <InstallLink />
  <Credits />
  <p class="detail">Velour {version}</p>
</Page>
