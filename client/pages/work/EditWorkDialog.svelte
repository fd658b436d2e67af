<script lang="ts">
  import Dialog from '../../components/Dialog.svelte'
  import OnDemand from '../../components/OnDemand.svelte'

  let { work, onclose }: { work: { id: string }; onclose: () => void } = $props()
</script>

<Dialog title="Edit details" {onclose}>
  <OnDemand load={() => import('./edit/EditWork.svelte')}>
    {#snippet children(EditWork)}<EditWork id={work.id} onsaved={onclose} />{/snippet}
  </OnDemand>
</Dialog>
