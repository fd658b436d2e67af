<script lang="ts">
  import type { AncestorsFragment, WorkCardFragment } from '../api/generated/graphql.ts'
  import { joinFacts } from '../format/units.ts'
  import { episodeCode, KIND_NAMES, topAncestor } from '../format/works.ts'
  import { workHref } from '../links.ts'
  import Artwork from './Artwork.svelte'
  import Card from './Card.svelte'
  import WatchedMark from './WatchedMark.svelte'

  let { work }: { work: WorkCardFragment & AncestorsFragment } = $props()

  const ancestor = $derived(topAncestor(work))
  const detail = $derived(
    ancestor ? joinFacts(episodeCode(work), ancestor.title) : joinFacts(work.year, KIND_NAMES[work.kind]),
  )
</script>

<Card href={workHref(work)} title={work.title} {detail}>
  <Artwork image={work.poster} shape="poster" title={work.title}><WatchedMark {work} /></Artwork>
</Card>
