<script lang="ts" generics="Value extends string">
  import ChevronDown from '@lucide/svelte/icons/chevron-down'
  import Field from './Field.svelte'

  interface Props {
    label: string
    hint?: string
    value: Value
    options: Record<Value, string>
  }

  let { label, hint, value = $bindable(), options }: Props = $props()
</script>

<Field {label} {hint}>
  {#snippet children(control)}
    <div>
      <select class="control" {...control} bind:value>
        {#each Object.entries(options) as [option, name] (option)}
          <option value={option}>{name}</option>
        {/each}
      </select>
      <span><ChevronDown size={18} aria-hidden="true" /></span>
    </div>
  {/snippet}
</Field>

<style>
  div {
    position: relative;
    display: grid;
    align-items: center;
  }
  select {
    padding-right: 2.25rem;
    text-overflow: ellipsis;
    appearance: none;
  }
  span {
    position: absolute;
    right: var(--space-3);
    pointer-events: none;
  }
</style>
