<script lang="ts" generics="Value extends string | number | null">
  import type { HTMLInputAttributes } from 'svelte/elements'
  import Field from './Field.svelte'

  interface Props extends HTMLInputAttributes {
    label: string
    hint?: string
    value: Value
  }

  let { label, hint, value = $bindable(), ...attributes }: Props = $props()
</script>

<Field {label} {hint}>
  {#snippet children(control)}
    <input class="control" {...control} {...attributes} bind:value />
  {/snippet}
</Field>
