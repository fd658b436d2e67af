<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil'
  import Plus from '@lucide/svelte/icons/plus'
  import type { GroupFragment, PersonFragment } from '../../api/generated/graphql.ts'
  import Badge from '../../components/Badge.svelte'
  import Button from '../../components/Button.svelte'
  import IconButton from '../../components/IconButton.svelte'
  import Row from '../../components/Row.svelte'
  import Section from '../../components/Section.svelte'
  import Initial from '../account/Initial.svelte'
  import AddUserDialog from './AddUserDialog.svelte'
  import EditUserDialog from './EditUserDialog.svelte'
  import { describeRights } from './rights.ts'

  let { users, groups }: { users: PersonFragment[]; groups: GroupFragment[] } = $props()

  let adding = $state(false)
  let edited: PersonFragment | undefined = $state.raw()
</script>

<Section title="Users">
  {#snippet actions()}<Button small icon={Plus} onclick={() => (adding = true)}>Add user</Button>{/snippet}
  <ul class="rows">
    {#each users as user (user.id)}
      <Row title={user.email}>
        {#snippet leading()}<Initial of={user.email} />{/snippet}
        {#snippet badges()}
          {#if user.disabled}<Badge text="Disabled" warning />{/if}
        {/snippet}
        {#snippet details()}{describeRights(user)}{/snippet}
        {#snippet actions()}<IconButton
            icon={Pencil}
            label="Edit {user.email}"
            onclick={() => (edited = user)}
          />{/snippet}
      </Row>
    {/each}
  </ul>
</Section>

{#if adding}<AddUserDialog {groups} onclose={() => (adding = false)} />{/if}
{#if edited}<EditUserDialog user={edited} {groups} onclose={() => (edited = undefined)} />{/if}
