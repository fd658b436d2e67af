<script lang="ts">
  import { untrack } from 'svelte'
  import { getApi } from '../../api/api.svelte.ts'
  import { CreateInvitationDocument, type GroupFragment, type PersonFragment } from '../../api/generated/graphql.ts'
  import Dialog from '../../components/Dialog.svelte'
  import Form from '../../components/Form.svelte'
  import SelectField from '../../components/SelectField.svelte'
  import ShownOnce from '../../components/ShownOnce.svelte'
  import TextField from '../../components/TextField.svelte'
  import { tokenLink } from '../../links.ts'
  import { type Lifetime, LIFETIMES } from '../sharing/lifetimes.ts'
  import { newRights } from './rights.ts'
  import RightsFields from './RightsFields.svelte'

  let { inviter, groups, onclose }: { inviter: PersonFragment; groups: GroupFragment[]; onclose: () => void } = $props()

  const api = getApi()
  const member = untrack(() => (inviter.role === 'MEMBER' ? inviter : undefined))
  let note = $state('')
  let lifetime: Lifetime = $state('168h')
  let rights = $state(newRights(member?.maxAge))
  let link: string | undefined = $state()

  async function invite(): Promise<void> {
    const input = { note: note.trim() || null, hours: parseInt(lifetime), ...$state.snapshot(rights) }
    const { createInvitation } = await api.mutate(CreateInvitationDocument, { input })
    link = tokenLink('/join', createInvitation.token)
    api.refresh()
  }
</script>

<Dialog title="Invite someone" {onclose}>
  {#if link}
    <ShownOnce label="Link" value={link} isLink message="Send this to one person. They choose their own password." />
  {:else}
    <Form submitLabel="Create link" pinned onsubmit={invite}>
      <TextField label="Who it is for" hint="Optional. They do not see it." maxlength={200} bind:value={note} />
      <SelectField label="Link lasts" options={LIFETIMES} bind:value={lifetime} />
      <RightsFields {groups} {member} bind:rights />
    </Form>
  {/if}
</Dialog>
