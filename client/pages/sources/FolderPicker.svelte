<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right'
  import CornerLeftUp from '@lucide/svelte/icons/corner-left-up'
  import Folder from '@lucide/svelte/icons/folder'
  import { onMount } from 'svelte'
  import { getApi } from '../../api/api.svelte.ts'
  import { messageOf } from '../../api/errors.ts'
  import { FoldersDocument, type FoldersQuery } from '../../api/generated/graphql.ts'
  import Button from '../../components/Button.svelte'
  import IconButton from '../../components/IconButton.svelte'
  import LoadingState from '../../components/LoadingState.svelte'
  import Problem from '../../components/Problem.svelte'

  let { start, onpick }: { start: string | null; onpick: (path: string) => void } = $props()

  const api = getApi()
  let listing: FoldersQuery['folders'] | undefined = $state.raw()
  let typed = $state('')
  let error: string | undefined = $state()
  let latestRequest = 0

  /** A folder that cannot be opened leaves the last one on show. */
  async function open(path: string | null): Promise<string | undefined> {
    const request = ++latestRequest
    const typedBefore = path ?? ''
    typed = typedBefore
    try {
      const { folders } = await api.fetch(FoldersDocument, { path })
      if (request !== latestRequest) return undefined
      listing = folders
      error = undefined
      if (typed === typedBefore) typed = folders.path
      return folders.path
    } catch (cause) {
      if (request === latestRequest) error = messageOf(cause)
      return undefined
    }
  }

  function openTyped(event: SubmitEvent): void {
    event.preventDefault()
    void open(typed)
  }

  async function pick(): Promise<void> {
    const path = await open(typed)
    if (path !== undefined) onpick(path)
  }

  onMount(() => void open(start))
</script>

<div class="picker">
  <form onsubmit={openTyped}>
    <IconButton
      icon={CornerLeftUp}
      label="Up one folder"
      variant="secondary"
      disabled={!listing?.parent}
      onclick={() => open(listing?.parent ?? null)}
    />
    <input
      class="control"
      aria-label="Folder"
      autocapitalize="none"
      spellcheck="false"
      enterkeyhint="go"
      bind:value={typed}
    />
  </form>
  <Problem message={error} />
  {#key listing?.path}
    <div class="folders">
      {#if listing}
        {#each listing.folders as folder (folder.path)}
          <button type="button" onclick={() => open(folder.path)}>
            <Folder size={20} color="var(--color-accent)" aria-hidden="true" />
            <span class="truncate">{folder.name}</span>
            <ChevronRight size={18} color="var(--color-text-muted)" aria-hidden="true" />
          </button>
        {:else}
          <p class="detail">No folders inside this one.</p>
        {/each}
      {:else if !error}
        <LoadingState />
      {/if}
    </div>
  {/key}
  <Button variant="primary" disabled={typed.trim() === ''} onclick={pick}>Use this folder</Button>
</div>

<style>
  .picker {
    display: flex;
    flex-direction: column;
    gap: var(--space-3);
    height: min(30rem, 70dvh);
    --state-padding: var(--space-7);
  }
  form {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  .folders {
    flex: 1;
    overflow-y: auto;
    border-radius: var(--radius-md);
    background: var(--color-background);
  }
  button {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    width: 100%;
    height: 3rem;
    padding: 0 var(--space-4);
    outline-offset: -2px;
    text-align: start;
  }
  @media (hover: hover) {
    button:hover {
      background: var(--color-tint);
    }
  }
  span {
    flex: 1;
  }
  p {
    padding: var(--space-7) 0;
    text-align: center;
  }
</style>
