<!-- @component A sheet that names the rarer things to do with a work, and then gives way to the one that is chosen. -->
<script lang="ts">
  import FolderInput from '@lucide/svelte/icons/folder-input'
  import ScanSearch from '@lucide/svelte/icons/scan-search'
  import Share from '@lucide/svelte/icons/share-2'
  import Ticket from '@lucide/svelte/icons/ticket'
  import WandSparkles from '@lucide/svelte/icons/wand-sparkles'
  import { ImportTargetsDocument, type WorkDetailsFragment } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import { getViewer } from '../../api/viewer.ts'
  import Dialog from '../../components/Dialog.svelte'
  import MenuItem from '../../components/MenuItem.svelte'
  import ImportDialog from '../imports/ImportDialog.svelte'
  import FixMatchDialog from '../metadata/FixMatchDialog.svelte'
  import AccessDialog from '../sharing/AccessDialog.svelte'
  import GuestPassDialog from '../sharing/GuestPassDialog.svelte'
  import ConvertDialog from './ConvertDialog.svelte'

  let { work, offersPass, onclose }: { work: WorkDetailsFragment; offersPass: boolean; onclose: () => void } = $props()

  const viewer = getViewer()
  const targets = new Query(ImportTargetsDocument, () => ({}))
  const isAdmin = $derived(viewer().role === 'ADMIN')
  const copies = $derived(isAdmin && work.canCopy && work.kind !== 'CHANNEL')
  let chosen: 'pass' | 'share' | 'match' | 'convert' | 'import' | undefined = $state()
</script>

{#if chosen === 'pass'}
  <GuestPassDialog workId={work.id} {onclose} />
{:else if chosen === 'share'}
  <AccessDialog name={work.title} target={{ workId: work.id }} {onclose} />
{:else if chosen === 'match'}
  <FixMatchDialog {work} {onclose} />
{:else if chosen === 'convert'}
  <ConvertDialog workIds={[work.id]} {onclose} />
{:else if chosen === 'import'}
  <ImportDialog workIds={[work.id]} {onclose} />
{:else}
  <Dialog title={work.title} {onclose}>
    {#if offersPass}
      <MenuItem
        icon={Ticket}
        label="Guest pass"
        hint="A link that needs no account"
        onclick={() => (chosen = 'pass')}
      />
    {/if}
    {#if work.grants}
      <MenuItem icon={Share} label="Share" hint="Who here may see or edit it" onclick={() => (chosen = 'share')} />
    {/if}
    {#if isAdmin && (work.kind === 'MOVIE' || work.kind === 'SERIES')}
      <MenuItem
        icon={ScanSearch}
        label="Fix match"
        hint="Choose what it is at TMDb"
        onclick={() => (chosen = 'match')}
      />
    {/if}
    {#if copies && work.children.length > 0 && (work.kind === 'SERIES' || work.kind === 'SEASON')}
      <MenuItem
        icon={WandSparkles}
        label="Convert all episodes"
        hint="Make copies that every browser plays"
        onclick={() => (chosen = 'convert')}
      />
    {/if}
    {#if copies && targets.data?.destinations.length}
      <MenuItem
        icon={FolderInput}
        label="Import"
        hint="Copy it into another source"
        onclick={() => (chosen = 'import')}
      />
    {/if}
  </Dialog>
{/if}
