<!-- @component Also the way to reorder with a screen reader on a touch screen, which cannot drag. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down'
  import ArrowUp from '@lucide/svelte/icons/arrow-up'
  import ArrowUpToLine from '@lucide/svelte/icons/arrow-up-to-line'
  import Play from '@lucide/svelte/icons/play'
  import X from '@lucide/svelte/icons/x'
  import Button from '../../components/Button.svelte'
  import Dialog from '../../components/Dialog.svelte'

  interface Props {
    title: string
    index: number
    count: number
    editable: boolean
    onplay: () => void
    onmove: (index: number) => void
    onremove: () => void
    onclose: () => void
  }

  let { title, index, count, editable, onplay, onmove, onremove, onclose }: Props = $props()
</script>

<Dialog {title} {onclose}>
  <div>
    <Button variant="primary" icon={Play} onclick={onplay}>Play from here</Button>
    {#if editable}
      {#if index > 1}<Button icon={ArrowUpToLine} onclick={() => onmove(0)}>Move to the top</Button>{/if}
      {#if index > 0}<Button icon={ArrowUp} onclick={() => onmove(index - 1)}>Move up</Button>{/if}
      {#if index < count - 1}<Button icon={ArrowDown} onclick={() => onmove(index + 1)}>Move down</Button>{/if}
      <Button variant="danger" icon={X} onclick={onremove}>Remove from this list</Button>
    {/if}
  </div>
</Dialog>

<style>
  div {
    display: grid;
    gap: var(--space-2);
  }
</style>
