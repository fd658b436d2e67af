<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis'
  import Pencil from '@lucide/svelte/icons/pencil'
  import type { WorkDetailsFragment } from '../../api/generated/graphql.ts'
  import IconButton from '../../components/IconButton.svelte'
  import EditWorkDialog from './EditWorkDialog.svelte'
  import ManageMenu from './ManageMenu.svelte'

  let { work }: { work: WorkDetailsFragment } = $props()

  const offersPass = $derived(
    work.canMakeGuestPass && (work.files.length > 0 || ['ALBUM', 'GALLERY', 'CHANNEL'].includes(work.kind)),
  )
  let open: 'edit' | 'menu' | undefined = $state()

  function onclose(): void {
    open = undefined
  }
</script>

{#if work.canEdit}<IconButton icon={Pencil} label="Edit" variant="scrim" onclick={() => (open = 'edit')} />{/if}
<!-- Admins and owners have the grants. -->
{#if offersPass || work.grants}
  <IconButton icon={Ellipsis} label="More" variant="scrim" onclick={() => (open = 'menu')} />
{/if}

{#if open === 'edit'}<EditWorkDialog {work} {onclose} />{/if}
{#if open === 'menu'}<ManageMenu {work} {offersPass} {onclose} />{/if}
