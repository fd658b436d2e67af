<script lang="ts">
  import MonitorPlay from '@lucide/svelte/icons/monitor-play'
  import IconButton from '../../components/IconButton.svelte'
  import { joinFacts } from '../../format/units.ts'
  import { watchHref, workHref } from '../../links.ts'
  import { getEngine } from '../engine.svelte.ts'
  import type { Recording } from '../recording.ts'

  let { work, onfollow }: { work: Recording; onfollow: ((href: string) => void) | undefined } = $props()

  const { book, playhead } = getEngine()
  const detail = $derived(book.chapter ? joinFacts(work.title, work.byline) : (work.byline ?? work.album?.title))

  function watch(fileId: string): void {
    onfollow?.(watchHref(work.id, { fileId, seconds: Math.floor(playhead.position) }))
  }
</script>

<div class="row">
  <div class="words">
    <h2 class="truncate" dir="auto" aria-live="polite">{book.chapter?.title ?? work.title}</h2>
    {#if detail && onfollow}
      <button class="truncate" type="button" dir="auto" onclick={() => onfollow(workHref(work.album ?? work))}>
        {detail}<span class="visually-hidden">, open the {work.isBook ? 'book' : 'album'}</span>
      </button>
    {:else if detail}
      <p class="truncate" dir="auto">{detail}</p>
    {/if}
  </div>
  {#if work.videoFileId && onfollow}
    {@const fileId = work.videoFileId}
    <IconButton icon={MonitorPlay} label="Watch the video" variant="secondary" onclick={() => watch(fileId)} />
  {/if}
</div>

<style>
  .row {
    display: flex;
    align-items: center;
    gap: var(--space-3);
  }
  .words {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
  }
  h2 {
    font-size: var(--heading-size, 1.375rem);
    font-weight: 700;
    line-height: 1.3;
  }
  button,
  p {
    position: relative;
    justify-self: start;
    max-width: 100%;
    color: var(--color-text-muted);
    font-size: calc(var(--heading-size, 1.375rem) * 0.4 + 0.55rem);
    line-height: 1.6;
  }
  /* The padding is for a thumb. */
  button {
    margin-block: calc(-1 * var(--space-2));
    padding-block: var(--space-2);
  }
  @media (hover: hover) {
    button:hover {
      color: var(--color-text);
    }
  }
</style>
