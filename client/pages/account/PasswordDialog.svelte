<script lang="ts">
  import { getApi } from '../../api/api.svelte.ts'
  import { ChangePasswordDocument, HasPasswordDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import Dialog from '../../components/Dialog.svelte'
  import Form from '../../components/Form.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import TextField from '../../components/TextField.svelte'

  let { onchanged, onclose }: { onchanged: () => void; onclose: () => void } = $props()

  const api = getApi()
  const query = new Query(HasPasswordDocument, () => ({}))
  let currentPassword = $state('')
  let newPassword = $state('')

  async function change(): Promise<void> {
    await api.mutate(ChangePasswordDocument, { input: { currentPassword, newPassword } })
    onchanged()
    onclose()
  }
</script>

<Dialog title="Change password" {onclose}>
  <Loaded {query}>
    {#snippet children({ viewer })}
      <Form submitLabel="Save" onsubmit={change}>
        <!-- It tells a password manager which entry to update. -->
        <input hidden readonly autocomplete="username" value={viewer?.email} />
        {#if viewer?.hasPassword}
          <TextField
            label="Current password"
            type="password"
            autocomplete="current-password"
            required
            bind:value={currentPassword}
          />
        {/if}
        <TextField
          label="New password"
          hint="At least 8 characters. Your other devices are signed out."
          type="password"
          autocomplete="new-password"
          minlength={8}
          required
          bind:value={newPassword}
        />
      </Form>
    {/snippet}
  </Loaded>
</Dialog>
