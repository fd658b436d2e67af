<script lang="ts">
  import Search from '@lucide/svelte/icons/search'
  import { untrack } from 'svelte'
  import { MatchCandidatesDocument, type WorkCardFragment } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import Button from '../../components/Button.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import TextField from '../../components/TextField.svelte'
  import Candidate from './Candidate.svelte'

  interface Props {
    work: WorkCardFragment
    currentId: string | null | undefined
    disabled: boolean
    onchoose: (tmdbId: string) => void
  }

  let { work, currentId, disabled, onchoose }: Props = $props()

  // The year starts empty, since a wrong year is a common cause of a wrong match.
  const first: { query: string; year: number | null } = { query: untrack(() => work.title), year: null }
  let typed = $state({ ...first })
  let asked = $state(first)
  const query = new Query(MatchCandidatesDocument, () => ({ workId: work.id, ...asked }))

  function search(event: SubmitEvent): void {
    event.preventDefault()
    asked = { ...typed }
  }
</script>

<form onsubmit={search}>
  <TextField label="Title or link" required enterkeyhint="search" bind:value={typed.query} />
  <TextField label="Year" type="number" inputmode="numeric" min={1000} max={9999} bind:value={typed.year} />
  <span><Button type="submit" icon={Search}>Search</Button></span>
</form>
<Loaded {query}>
  {#snippet children({ matchCandidates })}
    <ul aria-label="Results">
      {#each matchCandidates as candidate, place (place)}
        <li>
          <Candidate
            {candidate}
            {disabled}
            current={candidate.tmdbId === currentId}
            onchoose={() => onchoose(candidate.tmdbId)}
          />
        </li>
      {:else}
        <li class="detail">Nothing found. Try the original title, or paste a link to TMDb or IMDb.</li>
      {/each}
    </ul>
  {/snippet}
</Loaded>

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 6rem;
    gap: var(--space-3);
  }
  span {
    display: grid;
    grid-column: 1 / -1;
  }
  ul {
    max-height: 45dvh;
    overflow-y: auto;
  }
</style>
