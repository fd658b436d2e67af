<script lang="ts">
  import ThumbsDown from '@lucide/svelte/icons/thumbs-down'
  import ThumbsUp from '@lucide/svelte/icons/thumbs-up'
  import type { RecommendationFragment } from '../../api/generated/graphql.ts'
  import Artwork from '../../components/Artwork.svelte'
  import Card from '../../components/Card.svelte'
  import IconButton from '../../components/IconButton.svelte'
  import Problem from '../../components/Problem.svelte'
  import Section from '../../components/Section.svelte'
  import Shelf from '../../components/Shelf.svelte'
  import { describeWork } from '../../format/works.ts'
  import { workHref } from '../../links.ts'
  import { Marks } from '../work/marks.svelte.ts'

  let { recommendations }: { recommendations: RecommendationFragment[] } = $props()

  const marks = new Marks()
  let announcement = $state('')
  const works = $derived(
    recommendations.map(({ work, reason }) => ({ ...work, reason })).filter((work) => work.reaction !== 'DISLIKE'),
  )

  function dislike(work: RecommendationFragment['work']): void {
    // The card is about to go, and the focus must not go with it.
    const card = document.activeElement?.closest('li')
    const neighbour = card?.nextElementSibling ?? card?.previousElementSibling
    neighbour?.querySelector('button')?.focus({ preventScroll: true })
    announcement = `${work.title} will not be recommended.`
    void marks.toggleReaction(work, 'DISLIKE')
  }
</script>

{#if works.length > 0}
  <Section title="Recommended">
    <Shelf items={works}>
      {#snippet card(work)}
        <Card href={workHref(work)} title={work.title} detail={describeWork(work)} previewId={work.id}>
          <Artwork image={work.backdrop ?? work.poster} shape="wide" />
        </Card>
        <div>
          <p>{work.reason}</p>
          <IconButton
            icon={ThumbsUp}
            label="Like {work.title}"
            pressed={work.reaction === 'LIKE'}
            onclick={() => marks.toggleReaction(work, 'LIKE')}
          />
          <IconButton icon={ThumbsDown} label="Dislike {work.title}" onclick={() => dislike(work)} />
        </div>
      {/snippet}
    </Shelf>
    <Problem message={marks.error} />
  </Section>
{/if}
<span class="visually-hidden" role="status">{announcement}</span>

<style>
  div {
    display: flex;
    align-items: center;
    color: var(--color-text-muted);
  }
  p {
    display: -webkit-box;
    flex: 1;
    overflow: hidden;
    color: var(--color-accent);
    font-size: var(--text-xs);
    font-weight: 600;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
</style>
