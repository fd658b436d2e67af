<script lang="ts">
  import ChevronsRight from '@lucide/svelte/icons/chevrons-right'
  import { getSitting } from '../sitting.svelte.ts'
  import { skippableAt } from './chapters.ts'

  const { player } = getSitting()
  const chapter = $derived(player.loaded ? skippableAt(player.playback?.chapters ?? [], player.media.time) : undefined)

  function skip(): void {
    if (chapter) player.media.seek(chapter.end)
  }
</script>

{#if chapter}
  <button type="button" onclick={skip}>
    {chapter.kind === 'INTRO' ? 'Skip intro' : 'Skip credits'}<ChevronsRight size={18} aria-hidden="true" />
  </button>
{/if}

<style>
  button {
    position: absolute;
    right: calc(var(--safe-right) + var(--edge) + var(--space-2));
    bottom: calc(var(--bottom-bar-height) + var(--space-2));
    display: flex;
    align-items: center;
    gap: var(--space-1);
    height: var(--touch-target);
    padding: 0 var(--space-4) 0 1.25rem;
    border-radius: var(--radius-full);
    background: var(--color-text);
    color: var(--color-background);
    font-weight: 650;
    pointer-events: auto;
  }
</style>
