<script lang="ts">
  import Check from '@lucide/svelte/icons/check'
  import type { Snippet } from 'svelte'
  import PreviewClip from './PreviewClip.svelte'

  interface Props {
    href: string
    title: string
    detail: string
    /** The work whose clip plays on hover or keyboard focus. */
    previewId?: string
    selected?: boolean
    /** Makes it a checkbox instead of a link. */
    onselect?: () => void
    children: Snippet
  }

  let { href, title, detail, previewId, selected = false, onselect, children }: Props = $props()

  let previewing = $state(false)
</script>

{#snippet content()}
  <div class="picture">
    {@render children()}
    {#if previewing && previewId}<PreviewClip workId={previewId} delayMs={500} />{/if}
  </div>
  <div class="title truncate" dir="auto">{title}</div>
  <div class="facts truncate">{detail}</div>
{/snippet}

{#if onselect}
  <button class="card" type="button" role="checkbox" aria-checked={selected} onclick={onselect}>
    {@render content()}
    <span class="tick">
      {#if selected}<Check size={16} strokeWidth={3} aria-hidden="true" />{/if}
    </span>
  </button>
{:else}
  <a
    class="card"
    {href}
    onpointerenter={(event) => (previewing = event.pointerType === 'mouse')}
    onpointerleave={() => (previewing = false)}
    onfocus={(event) => (previewing ||= event.currentTarget.matches(':focus-visible'))}
    onblur={() => (previewing = false)}
  >
    {@render content()}
  </a>
{/if}

<style>
  .card {
    position: relative;
    display: block;
    min-width: 0;
    border-radius: var(--radius-md);
    outline-offset: 4px;
    text-align: left;
  }
  .picture {
    position: relative;
    margin-bottom: var(--space-2);
    border-radius: inherit;
    transition: scale var(--transition);
  }
  .title {
    font-size: var(--text-sm);
    font-weight: 600;
    line-height: 1.25rem;
    text-align: left;
  }
  .facts {
    height: 1.125rem;
    color: var(--color-text-muted);
    font-size: var(--text-xs);
  }
  .tick {
    position: absolute;
    top: var(--space-2);
    left: var(--space-2);
    display: grid;
    place-items: center;
    width: 1.5rem;
    height: 1.5rem;
    border: 2px solid var(--color-on-scrim);
    border-radius: 50%;
    background: var(--color-scrim);
  }
  [aria-checked='true'] .tick {
    border-color: var(--color-accent);
    background: var(--color-accent);
    color: var(--color-on-accent);
  }
  [aria-checked='true'] .picture {
    box-shadow: 0 0 0 3px var(--color-accent);
    scale: 0.95;
  }
  @media (hover: hover) {
    a:hover .picture {
      scale: 1.03;
    }
  }
</style>
