<!-- @component Who has access to a source or a work. -->
<script lang="ts">
  import Dialog from '../../components/Dialog.svelte'
  import OnDemand from '../../components/OnDemand.svelte'
  import type { Target } from './access.ts'

  let { name, target, onclose }: { name: string; target: Target; onclose: () => void } = $props()
</script>

<Dialog title="Share {name}" {onclose}>
  <OnDemand load={() => import('./Grants.svelte')}>
    {#snippet children(Grants)}<Grants {target} />{/snippet}
  </OnDemand>
</Dialog>
