<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity'
  import { SplittableWorkDocument, SplitWorkDocument } from '../../../api/generated/graphql.ts'
  import { getApi } from '../../../api/api.svelte.ts'
  import { Query } from '../../../api/query.svelte.ts'
  import Form from '../../../components/Form.svelte'
  import Loaded from '../../../components/Loaded.svelte'
  import { workHref } from '../../../links.ts'
  import { getNavigation } from '../../../navigation.ts'
  import PieceChoice from './PieceChoice.svelte'
  import { idsOf, piecesOf } from './pieces.ts'

  let { id }: { id: string } = $props()

  const api = getApi()
  const navigation = getNavigation()
  const query = new Query(SplittableWorkDocument, () => ({ id }))
  const chosen = new SvelteSet<string>()
  const pieces = $derived(query.data?.work ? piecesOf(query.data.work) : [])

  async function split(): Promise<void> {
    const { splitWork } = await api.mutate(SplitWorkDocument, { input: { id, ...idsOf(pieces, chosen) } })
    navigation.go(workHref(splitWork))
  }
</script>

<Loaded {query}>
  {#if pieces.flatMap((piece) => piece.fileIds).length > 1}
    <Form submitLabel="Split off" pinned onsubmit={split}>
      <p class="detail">
        What you select becomes a title of its own. Both keep everyone’s progress, and no file is touched.
      </p>
      <ul>
        {#each pieces as piece (piece.id)}<PieceChoice {piece} {chosen} />{/each}
      </ul>
    </Form>
  {:else}
    <p class="detail">It takes two files to split a title.</p>
  {/if}
</Loaded>
