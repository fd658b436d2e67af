<script lang="ts">
  import type { PlacedFileFragment } from '../../api/generated/graphql.ts'
  import { formatSize, joinFacts } from '../../format/units.ts'

  let { files }: { files: PlacedFileFragment[] } = $props()
</script>

{#each files.filter((file) => !file.converted) as file (file.id)}
  <p>
    <span>{joinFacts(file.resolution, formatSize(file.size), file.source?.name, file.missing && 'Missing')}</span>
    {file.path}
  </p>
{/each}

<style>
  p {
    margin-top: var(--space-1);
    color: var(--color-text-muted);
    font-size: var(--text-xs);
    overflow-wrap: anywhere;
  }
  span {
    display: block;
    color: var(--color-text);
  }
</style>
