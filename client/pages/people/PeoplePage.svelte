<script lang="ts">
  import { PeopleDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import Loaded from '../../components/Loaded.svelte'
  import Page from '../../components/Page.svelte'
  import Groups from './Groups.svelte'
  import Invitations from './Invitations.svelte'
  import Users from './Users.svelte'

  const query = new Query(PeopleDocument, () => ({}), { live: true })
</script>

<Page title="People" managed>
  <Loaded {query}>
    {#snippet children({ users, groups })}
      <Users {users} {groups} />
      <Groups {users} {groups} />
      <Invitations />
    {/snippet}
  </Loaded>
</Page>
