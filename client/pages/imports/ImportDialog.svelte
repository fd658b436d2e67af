<script lang="ts">
  import Dialog from '../../components/Dialog.svelte'
  import OnDemand from '../../components/OnDemand.svelte'

  interface Props {
    title?: string
    workIds: string[]
    fileId?: string
    from?: string
    onclose: () => void
  }

  let { title = 'Import', workIds, fileId, from, onclose }: Props = $props()
</script>

<Dialog {title} {onclose}>
  <OnDemand load={() => import('./ImportForm.svelte')}>
    {#snippet children(ImportForm)}<ImportForm {workIds} {fileId} {from} {onclose} />{/snippet}
  </OnDemand>
</Dialog>
