<script lang="ts">
  import type { Snippet } from 'svelte'
  import { getViewer } from '../api/viewer.ts'
  import NotFoundPage from '../pages/NotFoundPage.svelte'

  let { children }: { children: Snippet } = $props()

  const viewer = getViewer()
</script>

{#if viewer().role === 'ADMIN'}
  {@render children()}
{:else}
  <NotFoundPage />
{/if}
