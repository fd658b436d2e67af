<script lang="ts">
  import type { UserFragment } from '../../api/generated/graphql.ts'
  import Row from '../../components/Row.svelte'
  import { ROLE_NAMES } from './roles.ts'

  let { user }: { user: UserFragment } = $props()

  const initial = $derived([...user.email][0]?.toUpperCase())
</script>

<Row title={user.email}>
  {#snippet leading()}<b aria-hidden="true">{initial}</b>{/snippet}
  {#snippet details()}{ROLE_NAMES[user.role]}{/snippet}
</Row>
