<script lang="ts">
  import type { WorkDetailsFragment } from '../../api/generated/graphql.ts'
  import AmbientPreview from '../../components/AmbientPreview.svelte'
  import { placeholderOf } from '../../components/placeholder.ts'
  import { isStill } from '../../format/works.ts'

  let { work }: { work: WorkDetailsFragment } = $props()

  let loaded = $state(false)
  const placeholder = $derived(placeholderOf((work.backdrop ?? work.poster)?.thumbhash))
  // A video frame makes a fine backdrop. An upright poster only lends its colours.
  const isLandscape = $derived(placeholder ? placeholder.aspectRatio > 1 : isStill(work))
  const image = $derived(work.backdrop ?? (isLandscape ? work.largePoster : null))
</script>

<div style:background-image={placeholder && `url("${placeholder.url}")`}>
  {#if image}
    <img src={image.url} alt="" fetchpriority="high" class:loaded onload={() => (loaded = true)} />
  {/if}
  <AmbientPreview workId={work.id} />
</div>

<style>
  div {
    position: absolute;
    inset: 0 0 auto;
    height: calc(var(--safe-top) + 23rem);
    max-height: 100%;
    background-position: center;
    background-size: cover;
    --stop-inset: var(--tools-top) auto auto calc(var(--gutter) + var(--touch-target) + var(--space-2));
  }
  div::after {
    content: '';
    position: absolute;
    inset: 0 0 -1px;
    background: linear-gradient(
      transparent 20%,
      color-mix(in srgb, var(--color-background) 72%, transparent) 64%,
      var(--color-background)
    );
  }
  img {
    width: 100%;
    height: 100%;
    object-fit: cover;
    object-position: center 30%;
    opacity: 0;
    transition: opacity 400ms;
  }
  .loaded {
    opacity: 1;
  }
  @media (min-width: 45rem) {
    div {
      height: 100%;
    }
  }
</style>
