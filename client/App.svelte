<script lang="ts">
  import { untrack } from 'svelte'
  import { type Api, setApi } from './api/api.svelte.ts'
  import { ViewerDocument } from './api/generated/graphql.ts'
  import { Query } from './api/query.svelte.ts'
  import ErrorState from './components/ErrorState.svelte'
  import OnDemand from './components/OnDemand.svelte'
  import { pageHref } from './links.ts'
  import SetUpPage from './pages/entrance/SetUpPage.svelte'
  import SignInPage from './pages/entrance/SignInPage.svelte'
  import SignedInApp from './SignedInApp.svelte'

  let props: { api: Api } = $props()

  const api = untrack(() => props.api)
  setApi(api)
  // Live, so that a change of role shows at once.
  const start = new Query(ViewerDocument, () => ({}), { live: true })
  // These two pages are open to strangers, so they come before the router.
  const isGuest = location.pathname === pageHref('/guest')
  let isJoining = $state(location.pathname === pageHref('/join'))
  let token = $state(location.hash.slice(1))
  let knownViewerId: string | undefined

  $effect(() => {
    if (api.signInDoubts > 0) untrack(() => start.refetch())
  })

  // What is cached belongs to one user, and goes when their sign-in does.
  $effect(() => {
    const viewerId = start.data?.viewer?.id
    if (knownViewerId !== undefined && viewerId !== knownViewerId) void api.forgetAndReload()
    else knownViewerId = viewerId
  })
</script>

<svelte:window onhashchange={() => (token = location.hash.slice(1))} />

{#if api.leaving}
  <p class="visually-hidden" role="status">Signing out</p>
{:else if isGuest}
  <OnDemand load={() => import('./pages/guest/GuestPage.svelte')}>
    {#snippet children(GuestPage)}{#key token}<GuestPage {token} />{/key}{/snippet}
  </OnDemand>
{:else if isJoining && start.data}
  <OnDemand load={() => import('./pages/entrance/JoinPage.svelte')}>
    {#snippet children(JoinPage)}
      <JoinPage {token} viewer={start.data?.viewer ?? null} ondone={() => (isJoining = false)} />
    {/snippet}
  </OnDemand>
{:else if start.data?.viewer}
  <SignedInApp viewer={start.data.viewer} />
{:else if start.data?.server.needsSetUp}
  <SetUpPage ondone={() => start.refetch()} />
{:else if start.data}
  <SignInPage ondone={() => start.refetch()} />
{:else if start.error}
  <main><ErrorState message={start.error} onretry={() => start.refetch()} /></main>
{/if}
