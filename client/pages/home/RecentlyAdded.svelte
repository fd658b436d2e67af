<script lang="ts">
  import { flip } from 'svelte/animate'
  import { prefersReducedMotion } from 'svelte/motion'
  import type { HomeQuery } from '../../api/generated/graphql.ts'
  import PosterCard from '../../components/PosterCard.svelte'
  import Section from '../../components/Section.svelte'
  import { pageHref } from '../../links.ts'
  import { isNearTop } from '../../shell/near-top.ts'

  type Works = HomeQuery['works']['nodes']

  let { works }: { works: Works } = $props()

  let shown: Works = $state.raw([])
  let started = false

  $effect.pre(() => {
    if (isNearTop() || !started) shown = works
    started = true
  })

  // The order may be held, but progress and titles stay fresh.
  const latest = $derived(new Map(works.map((work) => [work.id, work])))
</script>

<Section title="Recently added">
  {#snippet actions()}<a href={pageHref('/library?sort=added')}>See all</a>{/snippet}
  <ul class="poster-grid">
    {#each shown as work (work.id)}
      <li animate:flip={{ duration: prefersReducedMotion.current ? 0 : 300 }}>
        <PosterCard work={latest.get(work.id) ?? work} />
      </li>
    {/each}
  </ul>
</Section>

<style>
  a {
    margin: calc(-1 * var(--space-3));
    padding: var(--space-3);
    color: var(--color-accent);
    font-size: var(--text-sm);
    font-weight: 600;
  }
</style>
