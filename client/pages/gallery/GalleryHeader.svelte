<script lang="ts">
  import type { Snippet } from 'svelte'
  import type { WorkDetailsFragment } from '../../api/generated/graphql.ts'
  import { pageHref, workHref } from '../../links.ts'
  import WorkBar from '../work/WorkBar.svelte'

  interface Props {
    title: string
    facts: string
    work: WorkDetailsFragment | null | undefined
    action: Snippet
    tools: Snippet
  }

  let { title, facts, work, action, tools }: Props = $props()

  const above = $derived(work?.parent ? workHref(work.parent) : pageHref('/library'))
</script>

<header>
  <WorkBar {work} {title} {above} />
  <div class="names">
    {#if work?.parent}<a class="link" href={above}>{work.parent.title}</a>{/if}
    <h1 dir="auto">{title}</h1>
    <p class="detail">{facts}</p>
  </div>
  <div class="actions">
    <span>{@render action()}</span>
    <div class="tools">{@render tools()}</div>
  </div>
</header>

<style>
  header {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
  }
  .names {
    display: grid;
    justify-items: start;
    gap: var(--space-1);
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: var(--space-3);
  }
  .actions span {
    display: grid;
    flex: 1;
  }
  .tools {
    display: grid;
    grid-auto-columns: 3.75rem;
    grid-auto-flow: column;
    justify-items: center;
  }
  @media (min-width: 45rem) {
    header {
      grid-template-columns: minmax(0, 1fr) auto;
      align-items: end;
    }
    .tools {
      grid-auto-columns: auto;
      gap: var(--space-2);
    }
  }
</style>
