<script lang="ts">
  import Star from '@lucide/svelte/icons/star'
  import type { WorkDetailsFragment } from '../../api/generated/graphql.ts'
  import Artwork from '../../components/Artwork.svelte'
  import Badge from '../../components/Badge.svelte'
  import SourceBadge from '../../components/SourceBadge.svelte'
  import WatchedMark from '../../components/WatchedMark.svelte'
  import { formatCount, formatDuration, joinFacts } from '../../format/units.ts'
  import { episodeCode, isStill, KIND_NAMES, timeLeft, topAncestor } from '../../format/works.ts'
  import { pageHref, workHref } from '../../links.ts'
  import Backdrop from './Backdrop.svelte'
  import VideoActions from './VideoActions.svelte'
  import WorkBar from './WorkBar.svelte'

  let { work }: { work: WorkDetailsFragment } = $props()

  const ancestor = $derived(topAncestor(work))
  // Season 0 holds the specials.
  const seasons = $derived(work.children.filter((child) => child.kind === 'SEASON' && child.number !== 0).length)
  // Where a work is goes without saying while it is only on this server.
  const sources = $derived(work.sources.some(({ kind }) => kind !== 'LOCAL') ? work.sources : [])
  const facts = $derived(
    joinFacts(
      episodeCode(work) ?? KIND_NAMES[work.kind],
      work.year,
      seasons > 0 && formatCount(seasons, 'season'),
      work.duration && formatDuration(work.duration),
      timeLeft(work),
    ),
  )
</script>

<header class:without-poster={isStill(work)}>
  <Backdrop {work} />
  <WorkBar overArtwork {work} above={ancestor ? workHref(ancestor) : pageHref('/')} />
  {#if !isStill(work)}<div class="poster">
      <Artwork image={work.poster} shape="poster" title={work.title}><WatchedMark {work} /></Artwork>
    </div>{/if}
  <div class="names">
    {#if ancestor}<a class="link" href={workHref(ancestor)}>{ancestor.title}</a>{/if}
    <h1 dir="auto">{work.title}</h1>
    <p>
      <span>{facts}</span>
      {#if work.rating !== null}<span class="rating" role="img" aria-label="Rated {work.rating.toFixed(1)} out of 10">
          <Star size={15} fill="currentColor" aria-hidden="true" />{work.rating.toFixed(1)}
        </span>{/if}
      {#if work.ageRating}<Badge text={work.ageRating} />{/if}
      {#each sources as source (source.id)}<SourceBadge {source} />{/each}
    </p>
  </div>
  <div class="actions"><VideoActions {work} /></div>
</header>

<style>
  header {
    position: relative;
    isolation: isolate;
    display: grid;
    grid-template: 'poster names' 1fr 'actions actions' auto / 6.5rem minmax(0, 1fr);
    align-items: end;
    gap: var(--space-5) var(--space-4);
    padding: calc(var(--safe-top) + 13rem) var(--gutter) 0;
  }
  .without-poster {
    grid-template: 'names' minmax(7rem, 1fr) 'actions' auto / minmax(0, 1fr);
  }
  .poster,
  .names,
  .actions {
    position: relative;
  }
  .poster {
    grid-area: poster;
    border-radius: var(--radius-md);
    box-shadow: var(--shadow-raised);
  }
  .names {
    display: grid;
    grid-area: names;
    justify-items: start;
    gap: var(--space-2);
  }
  .actions {
    grid-area: actions;
  }
  h1 {
    font-size: var(--text-display);
    line-height: 1.05;
    text-wrap: balance;
  }
  .rating {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    font-weight: 600;
  }
  p {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1) var(--space-3);
  }
  @media (min-width: 45rem) {
    header {
      grid-template: 'poster names' 1fr 'poster actions' auto / clamp(9rem, 20vw, 13.5rem) minmax(0, 1fr);
      column-gap: var(--space-6);
      padding-top: clamp(6rem, 27vh, 20rem);
    }
    .without-poster {
      grid-template-rows: minmax(14rem, 1fr) auto;
    }
  }
</style>
