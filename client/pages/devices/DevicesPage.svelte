<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus'
  import { type SignInEntryFragment, SignInsDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import Button from '../../components/Button.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import Page from '../../components/Page.svelte'
  import RowList from '../../components/RowList.svelte'
  import Section from '../../components/Section.svelte'
  import { pageHref } from '../../links.ts'
  import ApiKeyDialog from './ApiKeyDialog.svelte'
  import SignInRow from './SignInRow.svelte'

  const query = new Query(SignInsDocument, () => ({}), { live: true })
  let creating = $state(false)
</script>

{#snippet row(signIn: SignInEntryFragment)}<SignInRow {signIn} />{/snippet}

<Page title="Devices" backHref={pageHref('/account')}>
  <Loaded {query}>
    {#snippet children({ signIns })}
      <Section title="Signed in">
        <RowList items={signIns.filter(({ isApiKey }) => !isApiKey)} empty="No device is signed in." {row} />
      </Section>
      <Section title="API keys">
        {#snippet actions()}<Button small icon={Plus} onclick={() => (creating = true)}>New key</Button>{/snippet}
        <RowList
          items={signIns.filter(({ isApiKey }) => isApiKey)}
          empty="No keys yet. With one, a script or another app acts as you."
          {row}
        />
      </Section>
    {/snippet}
  </Loaded>
</Page>

{#if creating}<ApiKeyDialog onclose={() => (creating = false)} />{/if}
