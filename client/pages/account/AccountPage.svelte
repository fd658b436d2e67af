<script lang="ts">
  import History from '@lucide/svelte/icons/history'
  import { Action } from '../../api/action.svelte.ts'
  import { getApi } from '../../api/api.svelte.ts'
  import { ViewerDocument } from '../../api/generated/graphql.ts'
  import { getViewer } from '../../api/viewer.ts'
  import LinkRow from '../../components/LinkRow.svelte'
  import Page from '../../components/Page.svelte'
  import Problem from '../../components/Problem.svelte'
  import { pageHref } from '../../links.ts'
  import InstallLink from '../install/InstallLink.svelte'
  import SignOutButton from '../downloads/SignOutButton.svelte'
  import Credits from '../metadata/Credits.svelte'
  import MetadataSettings from '../metadata/MetadataSettings.svelte'
  import Preferences from './Preferences.svelte'
  import UserRow from './UserRow.svelte'
  import Users from './Users.svelte'

  const api = getApi()
  const viewer = getViewer()
  const action = new Action()
  const version = api.cached(ViewerDocument, {})?.server.version
</script>

<Page title="Account">
  {#snippet actions()}
    <SignOutButton {action} />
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
