<script lang="ts">
  import type { WorkCardFragment } from '../../api/generated/graphql.ts'
  import Artwork from '../../components/Artwork.svelte'
  import Card from '../../components/Card.svelte'
  import PlayMark from '../../components/PlayMark.svelte'
  import Section from '../../components/Section.svelte'
  import Shelf from '../../components/Shelf.svelte'
  import WatchedMark from '../../components/WatchedMark.svelte'
  import { formatDuration } from '../../format/units.ts'
  import { watchHref } from '../../links.ts'

  let { extras }: { extras: WorkCardFragment[] } = $props()
</script>

<Section title="Extras">
  <Shelf items={extras}>
    {#snippet card(work)}
      <Card href={watchHref(work.id)} title={work.title} detail={work.duration ? formatDuration(work.duration) : ''}>
        <Artwork image={work.poster} shape="wide"><PlayMark /><WatchedMark {work} /></Artwork>
      </Card>
    {/snippet}
  </Shelf>
</Section>
