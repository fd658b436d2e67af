<script lang="ts">
  import type { PersonRole, WorkDetailsFragment } from '../../api/generated/graphql.ts'
  import { formatDate } from '../../format/units.ts'
  import { isAudio } from '../../format/works.ts'
  import { libraryHref } from '../../links.ts'
  import { outsideLinks } from './outside-links.ts'

  let { work }: { work: WorkDetailsFragment } = $props()

  const people = (role: PersonRole): string[] =>
    work.credits.filter((credit) => credit.role === role).map(({ name }) => name)

  const crew = $derived(
    [
      { label: 'Directed by', names: people('DIRECTOR') },
      { label: 'Written by', names: people('WRITER') },
      { label: 'Composed by', names: people('COMPOSER') },
    ].filter(({ names }) => names.length > 0),
  )
  const facts = $derived(
    [
      {
        label: work.kind === 'EPISODE' ? 'First shown' : 'Released',
        text: work.releaseDate && formatDate(work.releaseDate),
      },
      { label: isAudio(work) ? 'Publisher' : 'Studio', text: work.studio },
      { label: 'Original title', text: work.originalTitle !== work.title && work.originalTitle },
    ].filter(({ text }) => text),
  )
  const links = $derived(outsideLinks(work))
  const tab = $derived(isAudio(work) ? { kind: work.kind === 'AUDIOBOOK' ? 'books' : 'albums' } : {})
  const hasStory = $derived(Boolean(work.tagline ?? work.overview) || work.genres.length > 0)
  const hasFacts = $derived(crew.length + facts.length + links.length > 0)
</script>

{#if hasStory || hasFacts}
  <section aria-label="About">
    {#if hasStory}
      <div class="story">
        {#if work.tagline}<p class="tagline" dir="auto">{work.tagline}</p>{/if}
        {#if work.overview}<p class="overview" dir="auto">{work.overview}</p>{/if}
        {#if work.genres.length > 0}
          <ul aria-label="Genres">
            {#each work.genres as genre, index (index)}<li>
                <a href={libraryHref({ ...tab, genre })}>{genre}</a>
              </li>{/each}
          </ul>
        {/if}
      </div>
    {/if}
    {#if hasFacts}
      <dl>
        {#each crew as { label, names } (label)}
          <dt>{label}</dt>
          <dd>
            {#each names as name, index (index)}<a class="link" href={libraryHref({ q: name })}>{name}</a>{/each}
          </dd>
        {/each}
        {#each facts as { label, text } (label)}<dt>{label}</dt>
          <dd>{text}</dd>{/each}
        {#if links.length > 0}
          <dt>More at</dt>
          <dd>
            {#each links as { name, url } (name)}<a class="link" href={url} target="_blank" rel="external noreferrer">
                {name}
              </a>{/each}
          </dd>
        {/if}
      </dl>
    {/if}
  </section>
{/if}

<style>
  section {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: var(--space-5) var(--space-7);
    overflow-wrap: anywhere;
  }
  .story {
    display: grid;
    flex: 0 1 42rem;
    gap: var(--space-3);
  }
  .tagline {
    font-size: var(--text-lg);
    font-weight: 600;
    line-height: 1.25;
  }
  .overview {
    line-height: 1.6;
    white-space: pre-line;
  }
  ul,
  dd {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-3);
  }
  li a {
    display: block;
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius-full);
    background: var(--color-tint);
    font-size: var(--text-sm);
    font-weight: 600;
  }
  dl {
    display: grid;
    flex: 1 1 18rem;
    grid-template-columns: auto minmax(0, 1fr);
    gap: var(--space-3) var(--space-4);
    font-size: var(--text-sm);
  }
  dt {
    color: var(--color-text-muted);
  }
  dd {
    gap: var(--space-3) var(--space-1);
  }
  dd a:not(:last-child)::after {
    content: ',';
    color: var(--color-text-muted);
  }
</style>
