<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert'

  let { message }: { message: string | null | undefined } = $props()
</script>

{#if message}
  <p role="alert"><CircleAlert size={18} aria-hidden="true" />{message}</p>
{/if}

<style>
  p {
    display: flex;
    gap: var(--space-2);
    padding: var(--space-3);
    border-radius: var(--radius-md);
    background: var(--color-danger-tint);
    color: var(--color-danger);
    font-size: var(--text-sm);
    line-height: 1.3;
    overflow-wrap: anywhere;
  }
</style>
