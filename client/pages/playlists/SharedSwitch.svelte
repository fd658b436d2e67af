<script lang="ts">
  import Switch from '../../components/Switch.svelte'

  let { shared = $bindable() }: { shared: boolean } = $props()
</script>

<Switch label="Shared" hint="Everyone on this server can play it. Only you can change it." bind:checked={shared} />
