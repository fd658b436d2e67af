<script lang="ts">
  import { GuestPassesDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import { getViewer } from '../../api/viewer.ts'
  import Loaded from '../../components/Loaded.svelte'
  import Page from '../../components/Page.svelte'
  import Section from '../../components/Section.svelte'
  import { pageHref } from '../../links.ts'
  import Invitations from '../people/Invitations.svelte'
  import GuestPasses from './GuestPasses.svelte'
  import OwnedSources from './OwnedSources.svelte'

  const viewer = getViewer()
  const query = new Query(GuestPassesDocument, () => ({}), { live: true })
</script>

<Page title="Sharing" backHref={pageHref('/account')}>
  <Loaded {query}>
    {#snippet children({ guestPasses })}
      <Section title="Guest passes"><GuestPasses passes={guestPasses} /></Section>
      <Invitations />
      {#if viewer().role === 'MEMBER'}<OwnedSources />{/if}
    {/snippet}
  </Loaded>
</Page>
