<script lang="ts">
  import { SHORTCUTS } from '../controls/shortcuts.ts'
</script>

<dl>
  {#each SHORTCUTS as { command, shown, meaning } (command)}
    <dt>{meaning}</dt>
    <dd>
      {#each shown as key (key)}<kbd>{key}</kbd>{/each}
    </dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: center;
    gap: var(--space-2);
    margin: var(--space-1) var(--space-3) var(--space-3);
    font-size: var(--text-sm);
  }
  dd {
    display: flex;
    justify-content: end;
    gap: var(--space-1);
  }
  kbd {
    min-width: 1.625rem;
    padding: 2px var(--space-2);
    border-radius: var(--radius-sm);
    background: var(--color-tint);
    font: inherit;
    font-weight: 600;
    text-align: center;
  }
</style>
