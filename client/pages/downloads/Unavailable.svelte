<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock'
  import EmptyState from '../../components/EmptyState.svelte'
</script>

{#if isSecureContext}
  <EmptyState
    icon={Lock}
    title="This browser cannot keep downloads"
    message="Leave private browsing, or use a newer browser."
  />
{:else}
  <EmptyState
    icon={Lock}
    title="Downloads need HTTPS"
    message="Browsers let an app work offline only at a secure address. Open Velour at an https:// address, or ask its admin to set one up."
  />
{/if}
