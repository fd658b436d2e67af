<script lang="ts">
  import { flip } from 'svelte/animate'
  import { prefersReducedMotion } from 'svelte/motion'
  import type { HomeQuery } from '../../api/generated/graphql.ts'
  import PosterCard from '../../components/PosterCard.svelte'
  import Section from '../../components/Section.svelte'
  import { pageHref } from '../../links.ts'
  import { isNearTop } from '../../shell/near-top.ts'
  import SeeAll from './SeeAll.svelte'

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
  {#snippet actions()}<SeeAll href={pageHref('/library?sort=added')} />{/snippet}
  <ul class="poster-grid">
    {#each shown as work (work.id)}
      <li animate:flip={{ duration: prefersReducedMotion.current ? 0 : 300 }}>
        <PosterCard work={latest.get(work.id) ?? work} />
      </li>
    {/each}
  </ul>
</Section>
