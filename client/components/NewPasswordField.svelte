<script lang="ts">
  import TextField from './TextField.svelte'

  let { value = $bindable() }: { value: string } = $props()
</script>

<TextField
  label="Password"
  hint="At least 8 characters."
  type="password"
  autocomplete="new-password"
  minlength={8}
  required
  bind:value
/>
