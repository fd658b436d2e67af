<script lang="ts">
  let { title, names, total }: { title: string; names: string[]; total: number } = $props()

  const FEW = 6
</script>

{#if total > 0}
  <details open={total <= FEW}>
    <summary>{title}</summary>
    <ul class="detail">
      {#each names as name, index (index)}<li>{name}</li>{/each}
      {#if total > names.length}<li>and {(total - names.length).toLocaleString('en')} more</li>{/if}
    </ul>
  </details>
{/if}

<style>
  details {
    border-radius: var(--radius-md);
    background: var(--color-raised);
  }
  summary {
    padding: var(--space-3);
    font-weight: 600;
    cursor: pointer;
  }
  ul {
    display: grid;
    gap: var(--space-2);
    padding: 0 var(--space-3) var(--space-3);
  }
</style>
