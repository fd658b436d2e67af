<script lang="ts">
  let { of }: { of: string } = $props()
</script>

<b aria-hidden="true">{[...of][0]?.toUpperCase()}</b>
