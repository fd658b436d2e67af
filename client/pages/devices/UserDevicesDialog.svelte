<script lang="ts">
  import { SignInsDocument, type UserFragment } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import Dialog from '../../components/Dialog.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import RowList from '../../components/RowList.svelte'
  import SignInRow from './SignInRow.svelte'

  let { user, onclose }: { user: UserFragment; onclose: () => void } = $props()

  const query = new Query(SignInsDocument, () => ({ userId: user.id }), { live: true })
</script>

<Dialog title="Devices of {user.email}" {onclose}>
  <Loaded {query}>
    {#snippet children({ signIns })}
      <RowList items={signIns} empty="They are signed in nowhere, and have no API keys.">
        {#snippet row(signIn)}<SignInRow {signIn} />{/snippet}
      </RowList>
    {/snippet}
  </Loaded>
</Dialog>
