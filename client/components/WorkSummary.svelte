<!-- @component A small poster beside what tells a work from its likes. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import type { AncestorsFragment, WorkCardFragment } from '../api/generated/graphql.ts'
  import { formatDuration, joinFacts } from '../format/units.ts'
  import { describeWork, hasSquareCover } from '../format/works.ts'
  import { workHref } from '../links.ts'
  import Artwork from './Artwork.svelte'
  import Cover from './Cover.svelte'

  interface Props {
    work: WorkCardFragment & AncestorsFragment
    linked?: boolean
    children?: Snippet
  }

  let { work, linked = false, children }: Props = $props()
</script>

<div class="summary">
  {#if hasSquareCover(work)}<Cover {work} />{:else}<Artwork image={work.poster} shape="poster" />{/if}
  <div>
    <strong dir="auto">
      {#if linked}<a href={workHref(work)}>{work.title}</a>{:else}{work.title}{/if}
    </strong>
    <p class="detail">
      {joinFacts(describeWork(work), work.duration && formatDuration(work.duration))}
    </p>
    {@render children?.()}
  </div>
</div>

<style>
  .summary {
    position: relative;
    display: grid;
    flex: 1;
    grid-template-columns: 3rem minmax(0, 1fr);
    align-items: center;
    gap: var(--space-3);
    --radius-md: var(--radius-sm);
  }
  strong {
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  /* All of it is the link. */
  a::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  @media (hover: hover) {
    a:hover {
      text-decoration: underline;
    }
  }
</style>
