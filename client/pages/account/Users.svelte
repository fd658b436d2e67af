<script lang="ts">
  import UserPlus from '@lucide/svelte/icons/user-plus'
  import { UsersDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import Button from '../../components/Button.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import Section from '../../components/Section.svelte'
  import AddUserDialog from './AddUserDialog.svelte'
  import UserRow from './UserRow.svelte'

  const query = new Query(UsersDocument, () => ({}), { live: true })
  let adding = $state(false)
</script>

<Section title="Users">
  {#snippet actions()}<Button small icon={UserPlus} onclick={() => (adding = true)}>Add user</Button>{/snippet}
  <Loaded {query}>
    {#snippet children({ users })}
      <ul class="rows">
        {#each users as user (user.id)}<UserRow {user} />{/each}
      </ul>
    {/snippet}
  </Loaded>
</Section>

{#if adding}<AddUserDialog onclose={() => (adding = false)} />{/if}
