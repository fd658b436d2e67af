<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2'
  import ConfirmDialog from './ConfirmDialog.svelte'
  import IconButton from './IconButton.svelte'

  interface Props {
    verb?: string
    name: string
    consequence: string
    onrevoke: () => Promise<unknown>
  }

  let { verb = 'Revoke', name, consequence, onrevoke }: Props = $props()

  let asking = $state(false)
</script>

<IconButton icon={Trash} label="{verb} {name}" onclick={() => (asking = true)} />
{#if asking}
  <ConfirmDialog title="{verb} {name}?" submitLabel={verb} onconfirm={onrevoke} onclose={() => (asking = false)}>
    <p>{consequence}</p>
  </ConfirmDialog>
{/if}
