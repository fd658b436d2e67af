<script lang="ts">
  import Dialog from '../../components/Dialog.svelte'
  import OnDemand from '../../components/OnDemand.svelte'
  import { canDownload } from '../../offline/downloads/downloads.svelte.ts'
  import Unavailable from './Unavailable.svelte'

  let { work, onclose }: { work: { id: string; title: string }; onclose: () => void } = $props()
</script>

<Dialog title="Download {work.title}" {onclose}>
  <div>
    {#if canDownload()}
      <OnDemand load={() => import('./QualityForm.svelte')}>
        {#snippet children(QualityForm)}<QualityForm workId={work.id} ondone={onclose} />{/snippet}
      </OnDemand>
    {:else}
      <Unavailable />
    {/if}
  </div>
</Dialog>

<style>
  div {
    --state-padding: var(--space-5);
  }
</style>
