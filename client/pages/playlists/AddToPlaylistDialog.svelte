<script lang="ts">
  import Check from '@lucide/svelte/icons/check'
  import Plus from '@lucide/svelte/icons/plus'
  import { SvelteSet } from 'svelte/reactivity'
  import { getApi } from '../../api/api.svelte.ts'
  import { messageOf } from '../../api/errors.ts'
  import { AddToPlaylistDocument, type PlaylistFragment, PlaylistsDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import Button from '../../components/Button.svelte'
  import Dialog from '../../components/Dialog.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import Problem from '../../components/Problem.svelte'
  import { describePlaylist } from './describe.ts'
  import NewListForm from './NewListForm.svelte'

  let { workIds, onclose }: { workIds: string[]; onclose: () => void } = $props()

  const api = getApi()
  const query = new Query(PlaylistsDocument, () => ({}))
  const addedTo = new SvelteSet<string>()
  let creating = $state(false)
  let announcement = $state('')
  let error: string | undefined = $state()

  async function add({ id, name }: PlaylistFragment): Promise<void> {
    if (addedTo.has(id)) return
    addedTo.add(id)
    error = undefined
    try {
      await api.mutate(AddToPlaylistDocument, { input: { playlistId: id, workIds } })
      announcement = `Added to ${name}.`
    } catch (cause) {
      addedTo.delete(id)
      error = messageOf(cause)
    }
  }

  function addToNew(playlist: PlaylistFragment): void {
    creating = false
    query.refetch()
    void add(playlist)
  }
</script>

<Dialog title="Add to playlist" {onclose}>
  {#if creating}
    <NewListForm oncreated={addToNew} />
  {:else}
    <Loaded {query}>
      {#snippet children({ playlists })}
        <ul>
          {#each playlists.filter((playlist) => playlist.mine) as playlist (playlist.id)}
            {@const Icon = addedTo.has(playlist.id) ? Check : Plus}
            <li>
              <button type="button" aria-disabled={addedTo.has(playlist.id)} onclick={() => add(playlist)}>
                <span>
                  <strong class="truncate" dir="auto">{playlist.name}</strong>
                  <span class="detail">{describePlaylist(playlist)}</span>
                </span>
                <Icon size={20} aria-hidden="true" />
              </button>
            </li>
          {:else}
            <li class="detail">You have no playlists or collections yet.</li>
          {/each}
        </ul>
      {/snippet}
    </Loaded>
    <Problem message={error} />
    <div>
      <Button icon={Plus} onclick={() => (creating = true)}>New list</Button>
      <Button variant="primary" onclick={onclose}>Done</Button>
    </div>
  {/if}
  <p class="visually-hidden" role="status">{announcement}</p>
</Dialog>

<style>
  ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
    margin-bottom: var(--space-3);
  }
  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--space-3);
    width: 100%;
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius-md);
    background: var(--color-tint);
    text-align: left;
  }
  [aria-disabled='true'] {
    background: var(--color-accent-tint);
    color: var(--color-accent);
    cursor: default;
  }
  strong {
    display: block;
    font-weight: 600;
  }
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
    margin-top: var(--space-4);
  }
</style>
