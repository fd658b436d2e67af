<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus'
  import Plus from '@lucide/svelte/icons/plus'
  import IconButton from '../../components/IconButton.svelte'

  interface Props {
    name: string
    value: string
    /** The labels of the two buttons. */
    less: string
    more: string
    onstep: (direction: number) => void
  }

  let { name, value, less, more, onstep }: Props = $props()
</script>

<div role="group" aria-label={name}>
  <span>{name}</span>
  <IconButton icon={Minus} label={less} onclick={() => onstep(-1)} />
  <output>{value}</output>
  <IconButton icon={Plus} label={more} onclick={() => onstep(1)} />
</div>

<style>
  div {
    display: flex;
    align-items: center;
  }
  span {
    flex: 1;
  }
  output {
    width: 4rem;
    font-size: var(--text-sm);
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    text-align: center;
  }
</style>
