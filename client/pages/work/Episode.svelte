<script lang="ts">
  import Circle from '@lucide/svelte/icons/circle'
  import CircleCheck from '@lucide/svelte/icons/circle-check'
  import type { EpisodeFragment } from '../../api/generated/graphql.ts'
  import Artwork from '../../components/Artwork.svelte'
  import IconButton from '../../components/IconButton.svelte'
  import PlayMark from '../../components/PlayMark.svelte'
  import WatchedMark from '../../components/WatchedMark.svelte'
  import { formatDate, formatDuration, joinFacts } from '../../format/units.ts'
  import { episodeNumber, timeLeft } from '../../format/works.ts'
  import { watchHref, workHref } from '../../links.ts'

  let { episode, ontoggle }: { episode: EpisodeFragment; ontoggle: () => void } = $props()

  const number = $derived(episodeNumber(episode))
  const label = $derived(number && `Episode ${number}`)
  const length = $derived(timeLeft(episode) ?? (episode.duration && formatDuration(episode.duration)))
</script>

<li>
  <a class="still" href={watchHref(episode.id)} aria-label="Play {episode.title}">
    <Artwork image={episode.poster} shape="wide"><PlayMark /><WatchedMark work={episode} /></Artwork>
  </a>
  <a class="names" href={workHref(episode)}>
    <h3>{episode.title}</h3>
    <p class="detail">
      {joinFacts(label !== episode.title && label, length, episode.releaseDate && formatDate(episode.releaseDate))}
    </p>
  </a>
  <IconButton
    icon={episode.watched ? CircleCheck : Circle}
    label="Watched: {episode.title}"
    pressed={episode.watched}
    onclick={ontoggle}
  />
  {#if episode.overview}<p class="detail overview" dir="auto">{episode.overview}</p>{/if}
</li>

<style>
  li {
    display: grid;
    grid-template-columns: 8rem minmax(0, 1fr) auto;
    align-items: center;
    align-content: start;
    gap: var(--space-2) var(--space-3);
  }
  .still {
    border-radius: var(--radius-md);
  }
  .names {
    display: grid;
    align-content: center;
  }
  .overview {
    display: -webkit-box;
    grid-column: 1 / -1;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }
  @media (hover: hover) {
    .names:hover h3 {
      text-decoration: underline;
    }
  }
  @media (min-width: 45rem) {
    li {
      grid-template-columns: minmax(0, 1fr) auto;
    }
    .still {
      grid-column: 1 / -1;
    }
  }
</style>
