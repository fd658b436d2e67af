<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left'
  import type { Heading } from '../describe.ts'

  let { heading, onleave }: { heading: Heading | undefined; onleave: () => void } = $props()
</script>

<header>
  <!-- `keysused` keeps media-chrome from taking the space bar for "pause". -->
  <button class="player-button" type="button" aria-label="Back" {...{ keysused: 'Enter Space' }} onclick={onleave}>
    <ArrowLeft aria-hidden="true" />
  </button>
  {#if heading}
    <div>
      <h1 class="truncate">{heading.title}</h1>
      {#if heading.detail}<p class="truncate">{heading.detail}</p>{/if}
    </div>
  {/if}
</header>

<style>
  header {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: 3rem;
    padding-right: var(--space-3);
  }
  div {
    min-width: 0;
  }
  h1 {
    font-size: var(--text-lg);
    font-weight: 650;
    letter-spacing: -0.01em;
    line-height: 1.25;
  }
  p {
    font-size: var(--text-sm);
    opacity: 0.8;
  }
</style>
