<script lang="ts">
  import type { WorkDetailsFragment } from '../../api/generated/graphql.ts'
  import Badge from '../../components/Badge.svelte'
  import Cover from '../../components/Cover.svelte'
  import { placeholderOf } from '../../components/placeholder.ts'
  import { formatCount, formatDuration, joinFacts } from '../../format/units.ts'
  import { KIND_NAMES, timeLeft } from '../../format/works.ts'
  import { libraryHref, workHref } from '../../links.ts'
  import WorkBar from '../work/WorkBar.svelte'
  import AudioActions from './AudioActions.svelte'

  let { work }: { work: WorkDetailsFragment } = $props()

  const isBook = $derived(work.kind === 'AUDIOBOOK')
  const wash = $derived(placeholderOf((work.backdrop ?? work.poster)?.thumbhash))
  const artist = $derived([work.parent, work.parent?.parent].find((ancestor) => ancestor?.title === work.byline))
  const count = $derived(work.children.length)
  const facts = $derived(
    joinFacts(
      KIND_NAMES[work.kind],
      work.year,
      count > 0 && formatCount(count, work.kind === 'ARTIST' ? 'album' : 'track'),
      work.duration && formatDuration(work.duration),
      isBook && timeLeft(work),
    ),
  )
  const narrators = $derived(work.credits.filter(({ role }) => role === 'NARRATOR'))
  const above = $derived(work.parent ? workHref(work.parent) : libraryHref({ kind: isBook ? 'books' : 'albums' }))
</script>

<header>
  <div class="wash" style:background-image={wash && `url("${wash.url}")`}></div>
  <WorkBar overArtwork {work} {above} />
  <div class="cover"><Cover {work} /></div>
  <div class="names">
    <h1 dir="auto">{work.title}</h1>
    {#if work.byline}
      <a class="link byline" dir="auto" href={artist ? workHref(artist) : libraryHref({ q: work.byline })}>
        {work.byline}
      </a>
    {/if}
    {#if work.kind === 'TRACK' && work.parent}<p>
        On <a class="link" href={workHref(work.parent)}>{work.parent.title}</a>
      </p>{/if}
    {#each narrators as { name }, index (index)}
      <p>Read by <a class="link" href={libraryHref({ kind: 'books', q: name })}>{name}</a></p>
    {/each}
    {#if work.seriesTitle}
      <p>
        {work.seriesNumber === null ? 'Part' : `Book ${work.seriesNumber}`} of
        <a class="link" href={libraryHref({ kind: 'books', q: work.seriesTitle })}>{work.seriesTitle}</a>
      </p>
    {/if}
    <p class="detail">
      {facts}
      {#if work.ageRating}<Badge text={work.ageRating} />{/if}
    </p>
  </div>
  <div class="actions"><AudioActions {work} /></div>
</header>

<style>
  header {
    position: relative;
    isolation: isolate;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
    padding: calc(var(--page-top) + var(--touch-target) + var(--space-3)) var(--gutter) 0;
  }

  .wash {
    position: absolute;
    inset: 0;
    z-index: -1;
    background-position: center;
    background-size: cover;
    opacity: 0.45;
    mask-image: linear-gradient(#000, transparent 90%);
  }

  .cover {
    justify-self: center;
    width: min(13rem, 56vw);
  }

  .names {
    display: grid;
    justify-items: center;
    gap: var(--space-2);
    text-align: center;
    overflow-wrap: anywhere;
  }

  h1 {
    font-size: var(--text-display);
    line-height: 1.05;
    text-wrap: balance;
  }

  .byline {
    font-size: var(--text-lg);
  }

  @media (min-width: 45rem) {
    header {
      grid-template: 'cover names' 1fr 'cover actions' auto / clamp(11rem, 22vw, 16rem) minmax(0, 1fr);
      align-items: end;
      column-gap: var(--space-6);
    }

    .cover {
      grid-area: cover;
      width: 100%;
    }

    .names {
      grid-area: names;
      justify-items: start;
      text-align: left;
    }

    .actions {
      grid-area: actions;
    }
  }
</style>
