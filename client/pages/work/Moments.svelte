<!-- @component Places in a work, each of which starts playback there. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play'
  import Section from '../../components/Section.svelte'
  import { formatTime } from '../../format/units.ts'
  import { watchHref } from '../../links.ts'

  interface Props {
    title: string
    workId: string
    moments: { name: string; seconds: number }[]
  }

  let { title, workId, moments }: Props = $props()
</script>

{#if moments.length > 0}
  <Section {title}>
    <ol>
      {#each moments as { name, seconds }, index (index)}
        <li>
          <a href={watchHref(workId, { seconds })}>
            <Play size={14} fill="currentColor" aria-hidden="true" />
            <strong dir="auto">{name}</strong>
            <span>{formatTime(seconds)}</span>
          </a>
        </li>
      {/each}
    </ol>
  </Section>
{/if}

<style>
  ol {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr));
    gap: var(--space-2);
  }
  a {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    height: 100%;
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius-md);
    background: var(--color-surface);
    color: var(--color-text-muted);
    font-size: var(--text-sm);
    font-variant-numeric: tabular-nums;
  }
  @media (hover: hover) {
    a:hover {
      background: var(--color-raised);
    }
  }
  strong {
    flex: 1;
    color: var(--color-text);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
</style>
