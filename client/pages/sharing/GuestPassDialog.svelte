<script lang="ts">
  import Dialog from '../../components/Dialog.svelte'
  import OnDemand from '../../components/OnDemand.svelte'

  let { workId, onclose }: { workId: string; onclose: () => void } = $props()
</script>

<Dialog title="Guest pass" {onclose}>
  <OnDemand load={() => import('./NewGuestPass.svelte')}>
    {#snippet children(NewGuestPass)}<NewGuestPass {workId} />{/snippet}
  </OnDemand>
</Dialog>
