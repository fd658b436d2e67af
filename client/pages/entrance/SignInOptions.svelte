<!-- @component What few people change about a sign-in, folded away until they ask. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down'
  import SelectField from '../../components/SelectField.svelte'
  import Switch from '../../components/Switch.svelte'
  import TextField from '../../components/TextField.svelte'
  import { type DeviceChoices, LIFETIMES } from './device-choices.ts'

  let { choices = $bindable() }: { choices: DeviceChoices } = $props()
</script>

<details>
  <summary>Options for this device<ChevronDown size={16} aria-hidden="true" /></summary>
  <div>
    <TextField
      label="Device name"
      hint="Optional. It is shown in your list of devices."
      autocomplete="off"
      maxlength={100}
      bind:value={choices.name}
    />
    <SelectField label="Stay signed in for" options={LIFETIMES} bind:value={choices.lifetime} />
    <Switch
      label="From here only"
      hint="Works only from your present IP address"
      bind:checked={choices.bindToAddress}
    />
  </div>
</details>

<style>
  details {
    margin-block: calc(-1 * var(--space-2)) calc(-1 * var(--space-3));
  }
  summary {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    min-height: var(--touch-target);
    color: var(--color-text-muted);
    font-size: var(--text-sm);
    font-weight: 600;
    cursor: pointer;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  [open] summary :global(svg) {
    rotate: 180deg;
  }
  div {
    display: grid;
    gap: var(--space-4);
    padding-block: var(--space-1) var(--space-3);
  }
</style>
