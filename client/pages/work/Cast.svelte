<script lang="ts">
  import type { WorkDetailsFragment } from '../../api/generated/graphql.ts'
  import Button from '../../components/Button.svelte'
  import Section from '../../components/Section.svelte'
  import { libraryHref } from '../../links.ts'

  const LEADS = 8

  let { credits }: { credits: WorkDetailsFragment['credits'] } = $props()

  let showingAll = $state(false)
  const cast = $derived(credits.filter((credit) => credit.role === 'ACTOR'))
</script>

{#if cast.length > 0}
  <Section title="Cast">
    {#snippet actions()}
      {#if cast.length > LEADS}
        <Button small onclick={() => (showingAll = !showingAll)}>
          {showingAll ? 'Show fewer' : `Show all ${cast.length}`}
        </Button>
      {/if}
    {/snippet}
    <ul>
      {#each showingAll ? cast : cast.slice(0, LEADS) as { name, character }, index (index)}
        <li>
          <a href={libraryHref({ q: name })}>
            <strong dir="auto">{name}</strong>
            {#if character}<span class="detail" dir="auto">{character}</span>{/if}
          </a>
        </li>
      {/each}
    </ul>
  </Section>
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(9.5rem, 1fr));
    gap: var(--space-2);
  }
  a {
    display: grid;
    align-content: center;
    height: 100%;
    padding: var(--space-3);
    border-radius: var(--radius-md);
    background: var(--color-surface);
  }
  @media (hover: hover) {
    a:hover {
      background: var(--color-raised);
    }
  }
  strong {
    font-size: var(--text-sm);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
</style>
