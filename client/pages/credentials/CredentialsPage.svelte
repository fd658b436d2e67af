<script lang="ts">
  import { CredentialsDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import Loaded from '../../components/Loaded.svelte'
  import Page from '../../components/Page.svelte'
  import { pageHref } from '../../links.ts'
  import Passkeys from './Passkeys.svelte'
  import PublicKeys from './PublicKeys.svelte'

  const query = new Query(CredentialsDocument, () => ({}), { live: true })
</script>

<Page title="Passkeys and keys" backHref={pageHref('/account')}>
  <Loaded {query}>
    {#snippet children({ passkeys, publicKeys })}
      <Passkeys {passkeys} />
      <PublicKeys {publicKeys} />
    {/snippet}
  </Loaded>
</Page>
