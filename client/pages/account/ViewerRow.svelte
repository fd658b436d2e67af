<script lang="ts">
  import { getViewer } from '../../api/viewer.ts'
  import Button from '../../components/Button.svelte'
  import Row from '../../components/Row.svelte'
  import Initial from './Initial.svelte'
  import PasswordDialog from './PasswordDialog.svelte'
  import { ROLE_NAMES } from './roles.ts'

  const viewer = getViewer()
  let changing = $state(false)
  let changed = $state(false)
</script>

<Row title={viewer().email}>
  {#snippet leading()}<Initial of={viewer().email} />{/snippet}
  {#snippet details()}{ROLE_NAMES[viewer().role]}{/snippet}
  <div>
    <Button small onclick={() => (changing = true)}>Change password</Button>
    <span class="detail" role="status">{changed ? 'Changed' : ''}</span>
  </div>
  {#if changing}<PasswordDialog onchanged={() => (changed = true)} onclose={() => (changing = false)} />{/if}
</Row>

<style>
  div {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    margin-left: calc(var(--touch-target) + var(--space-3));
  }
</style>
