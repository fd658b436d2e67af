<script lang="ts">
  let { text, warning = false }: { text: string; warning?: boolean } = $props()
</script>

<span class:warning>{text}</span>

<style>
  span {
    flex: none;
    padding: 0.125rem var(--space-2);
    border-radius: var(--radius-sm);
    background: var(--color-tint);
    color: var(--color-text);
    font-size: var(--text-xs);
    font-weight: 600;
    white-space: nowrap;
  }
  .warning {
    background: var(--color-danger-tint);
    color: var(--color-danger);
  }
</style>
