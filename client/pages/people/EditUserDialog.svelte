<script lang="ts">
  import MonitorSmartphone from '@lucide/svelte/icons/monitor-smartphone'
  import Trash from '@lucide/svelte/icons/trash-2'
  import { untrack } from 'svelte'
  import { getApi } from '../../api/api.svelte.ts'
  import {
    type GroupFragment,
    type PersonFragment,
    RemoveUserDocument,
    UpdateUserDocument,
  } from '../../api/generated/graphql.ts'
  import Button from '../../components/Button.svelte'
  import ConfirmDialog from '../../components/ConfirmDialog.svelte'
  import Dialog from '../../components/Dialog.svelte'
  import EmailField from '../../components/EmailField.svelte'
  import Form from '../../components/Form.svelte'
  import Switch from '../../components/Switch.svelte'
  import TextField from '../../components/TextField.svelte'
  import UserDevicesDialog from '../devices/UserDevicesDialog.svelte'
  import { rightsOf } from './rights.ts'
  import RightsFields from './RightsFields.svelte'

  let { user, groups, onclose }: { user: PersonFragment; groups: GroupFragment[]; onclose: () => void } = $props()

  const api = getApi()
  const before = untrack(() => user)
  let email = $state(before.email)
  let password = $state('')
  let disabled = $state(before.disabled)
  let rights = $state(rightsOf(before))
  let dialog: 'devices' | 'remove' | undefined = $state()

  async function save(): Promise<void> {
    const input = { id: before.id, email, password: password || null, disabled, ...$state.snapshot(rights) }
    await api.mutate(UpdateUserDocument, { input })
    onclose()
  }
</script>

<Dialog title="Edit user" {onclose}>
  <Form submitLabel="Save" pinned onsubmit={save}>
    <div>
      <Button small icon={MonitorSmartphone} onclick={() => (dialog = 'devices')}>Devices</Button>
      <Button small icon={Trash} onclick={() => (dialog = 'remove')}>Remove</Button>
    </div>
    <EmailField autocomplete="off" bind:value={email} />
    <TextField
      label="New password"
      hint="Optional. It signs their devices out."
      type="password"
      autocomplete="new-password"
      minlength={8}
      bind:value={password}
    />
    <RightsFields {groups} bind:rights />
    <Switch label="Disabled" hint="Locks them out, and forgets nothing." bind:checked={disabled} />
  </Form>
</Dialog>

{#if dialog === 'devices'}
  <UserDevicesDialog user={before} onclose={() => (dialog = undefined)} />
{:else if dialog === 'remove'}
  <ConfirmDialog
    title="Remove {before.email}?"
    submitLabel="Remove user"
    onconfirm={() => api.mutate(RemoveUserDocument, { id: before.id }).then(onclose)}
    onclose={() => (dialog = undefined)}
  >
    <p>
      Their watch history, lists and markers are deleted for good. Their devices, API keys, invitations and guest passes
      stop working.
    </p>
    <p class="detail">No media is touched. To lock them out and lose nothing, disable the account instead.</p>
  </ConfirmDialog>
{/if}

<style>
  div {
    display: flex;
    gap: var(--space-2);
  }
</style>
