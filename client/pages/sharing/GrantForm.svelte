<script lang="ts">
  import { getApi } from '../../api/api.svelte.ts'
  import {
    type AccessLevel,
    GrantAccessDocument,
    type GroupFragment,
    type UserFragment,
  } from '../../api/generated/graphql.ts'
  import Form from '../../components/Form.svelte'
  import SelectField from '../../components/SelectField.svelte'
  import TextField from '../../components/TextField.svelte'
  import { levelChoices, type Target } from './access.ts'

  interface Props {
    target: Target
    groups: GroupFragment[]
    /** To suggest. Members cannot list them. */
    users: UserFragment[]
    isAdmin: boolean
  }

  let { target, groups, users, isAdmin }: Props = $props()

  const api = getApi()
  const listId = $props.id()
  let groupId = $state('')
  let email = $state('')
  let chosenLevel = $state('VIEW')
  const grantees: Record<string, string> = $derived({
    '': 'One person',
    ...Object.fromEntries(groups.map(({ id, name }) => [id, `Group: ${name}`])),
  })
  const levels = $derived(levelChoices(isAdmin && !groupId))
  const level = $derived(chosenLevel in levels ? chosenLevel : 'VIEW')

  async function share(): Promise<void> {
    const grantee = groupId ? { groupId } : { email }
    await api.mutate(GrantAccessDocument, { input: { ...target, ...grantee, level: level as AccessLevel } })
    email = ''
    api.refresh()
  }
</script>

<Form submitLabel="Share" onsubmit={share}>
  {#if groups.length > 0}<SelectField label="Share with" options={grantees} bind:value={groupId} />{/if}
  {#if !groupId}
    <TextField
      label="Email"
      inputmode="email"
      autocapitalize="none"
      autocomplete="off"
      spellcheck="false"
      list={listId}
      required
      bind:value={email}
    />
    <datalist id={listId}>
      {#each users.filter(({ role }) => role === 'MEMBER') as user (user.id)}<option value={user.email}></option>{/each}
    </datalist>
  {/if}
  <SelectField
    label="Access"
    hint={level === 'OWNER' ? 'The one owner can edit it, share it and make guest passes.' : undefined}
    options={levels}
    bind:value={() => level, (value) => (chosenLevel = value)}
  />
</Form>
