<script lang="ts">
  import TextField from './TextField.svelte'

  let { value = $bindable(), autocomplete = 'username' }: { value: string; autocomplete?: 'username' | 'off' } =
    $props()
</script>

<!-- Not type="email": browsers refuse or rewrite addresses with accents, and the server judges them anyway. -->
<TextField
  label="Email"
  inputmode="email"
  autocapitalize="none"
  spellcheck="false"
  {autocomplete}
  required
  bind:value
/>
