<script lang="ts">
  import Split from '@lucide/svelte/icons/split'
  import Button from '../../components/Button.svelte'
  import Dialog from '../../components/Dialog.svelte'
  import OnDemand from '../../components/OnDemand.svelte'

  let { id }: { id: string } = $props()

  let splitting = $state(false)
</script>

<Button small icon={Split} onclick={() => (splitting = true)}>Split</Button>

{#if splitting}
  <Dialog title="Split this title" onclose={() => (splitting = false)}>
    <OnDemand load={() => import('./split/SplitForm.svelte')}>
      {#snippet children(SplitForm)}<SplitForm {id} />{/snippet}
    </OnDemand>
  </Dialog>
{/if}
