<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil'
  import ScanSearch from '@lucide/svelte/icons/scan-search'
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles'
  import type { WorkDetailsFragment } from '../../api/generated/graphql.ts'
  import IconButton from '../../components/IconButton.svelte'
  import FixMatchDialog from '../metadata/FixMatchDialog.svelte'
  import ConvertDialog from './ConvertDialog.svelte'
  import EditWorkDialog from './EditWorkDialog.svelte'

  let { work }: { work: WorkDetailsFragment } = $props()

  let open: 'edit' | 'match' | 'convert' | undefined = $state()

  function onclose(): void {
    open = undefined
  }
</script>

{#if work.children.length > 0}
  <IconButton icon={WandSparkles} label="Convert all episodes" variant="scrim" onclick={() => (open = 'convert')} />
{/if}
{#if work.kind === 'MOVIE' || work.kind === 'SERIES'}
  <IconButton icon={ScanSearch} label="Fix match" variant="scrim" onclick={() => (open = 'match')} />
{/if}
<IconButton icon={Pencil} label="Edit" variant="scrim" onclick={() => (open = 'edit')} />

{#if open === 'edit'}<EditWorkDialog {work} {onclose} />{/if}
{#if open === 'match'}<FixMatchDialog {work} {onclose} />{/if}
{#if open === 'convert'}<ConvertDialog workIds={[work.id]} {onclose} />{/if}
