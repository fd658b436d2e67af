<script lang="ts">
  import type { WideCardFragment } from '../../api/generated/graphql.ts'
  import Artwork from '../../components/Artwork.svelte'
  import Card from '../../components/Card.svelte'
  import PlayMark from '../../components/PlayMark.svelte'
  import WatchedMark from '../../components/WatchedMark.svelte'
  import { joinFacts } from '../../format/units.ts'
  import { episodeCode, isStill, timeLeft, topAncestor } from '../../format/works.ts'
  import { watchHref } from '../../links.ts'

  let { work }: { work: WideCardFragment } = $props()

  const ancestor = $derived(topAncestor(work))
  const detail = $derived(joinFacts(episodeCode(work), ancestor && work.title, timeLeft(work)))
  const image = $derived(isStill(work) ? work.poster : (work.backdrop ?? work.poster))
</script>

<Card href={watchHref(work.id)} title={ancestor?.title ?? work.title} {detail} previewId={work.id}>
  <Artwork {image} shape="wide"><PlayMark /><WatchedMark {work} /></Artwork>
</Card>
