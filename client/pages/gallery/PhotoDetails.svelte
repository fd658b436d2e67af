<!-- @component The rows of the info panel that only the server knows. -->
<script lang="ts">
  import { PhotoDetailsDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import { joinFacts } from '../../format/units.ts'

  let { id, original }: { id: string; original: boolean } = $props()

  const query = new Query(PhotoDetailsDocument, () => ({ id }))
  const work = $derived(query.data?.work)
  const rounded = (value: number): number => Math.round(value * 10) / 10

  const rows = $derived.by(() => {
    if (!work?.photo) return []
    const { camera, lens, exposureTime: seconds, fNumber, iso, focalLength } = work.photo
    const exposure = joinFacts(
      focalLength && `${rounded(focalLength)} mm`,
      fNumber && `ƒ/${rounded(fNumber)}`,
      seconds && (seconds > 0.3 ? `${rounded(seconds)} s` : `1/${Math.round(1 / seconds)} s`),
      iso && `ISO ${iso}`,
    )
    return Object.entries({ Camera: camera, Lens: lens, Exposure: exposure }).filter(([, text]) => text)
  })
</script>

{#each rows as [label, text] (label)}
  <dt>{label}</dt>
  <dd>{text}</dd>
{/each}
{#if work?.photo}
  <dt>File</dt>
  <dd>
    {work.photo.format.toUpperCase()}
    {#if work.picturesUrl}
      · <a class="link" href={work.picturesUrl} download>{original ? 'Download the original' : 'Download a copy'}</a>
    {/if}
  </dd>
{/if}
