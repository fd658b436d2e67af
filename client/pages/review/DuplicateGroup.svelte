<script lang="ts">
  import Merge from '@lucide/svelte/icons/merge'
  import { DismissDuplicatesDocument, type DuplicatesFragment } from '../../api/generated/graphql.ts'
  import { Action } from '../../api/action.svelte.ts'
  import { getApi } from '../../api/api.svelte.ts'
  import Artwork from '../../components/Artwork.svelte'
  import Badge from '../../components/Badge.svelte'
  import Button from '../../components/Button.svelte'
  import Problem from '../../components/Problem.svelte'
  import WorkSummary from '../../components/WorkSummary.svelte'
  import { formatCount, formatDuration, joinFacts } from '../../format/units.ts'
  import { describeWork } from '../../format/works.ts'
  import { workHref } from '../../links.ts'
  import { mergeWorks } from '../merge/merge.ts'
  import FileFacts from './FileFacts.svelte'

  let { group }: { group: DuplicatesFragment } = $props()

  const api = getApi()
  const action = new Action()
  const name = $props.id()
  let chosenId: string | undefined = $state()
  const kept = $derived(group.works.find((work) => work.id === chosenId) ?? group.works[0])

  async function merge(): Promise<void> {
    if (kept) await mergeWorks(api, kept.id, group.works)
  }

  async function dismiss(): Promise<void> {
    await api.mutate(DismissDuplicatesDocument, { workIds: group.works.map((work) => work.id) })
    api.refresh()
  }
</script>

<article aria-label={group.works[0]?.title}>
  <div><Badge text={group.reason === 'SAME_FILE' ? 'Identical files' : 'Likely the same'} /></div>
  {#if group.works.length > 1}
    <div class="sides">
      {#each group.works as work (work.id)}
        {@const seasons = work.children.length > 0 && formatCount(work.children.length, 'season')}
        <label class="choice">
          <Artwork image={work.poster} shape="poster" title={work.title} />
          <div class="facts">
            <a class="link" href={workHref(work)} dir="auto">{work.title}</a>
            <p class="detail">
              {joinFacts(describeWork(work), seasons, work.duration && formatDuration(work.duration))}
            </p>
            <FileFacts files={work.files} />
            <span class="keep">
              <input type="radio" {name} checked={work.id === kept?.id} onchange={() => (chosenId = work.id)} />
              This one stays
            </span>
          </div>
        </label>
      {/each}
    </div>
    <Problem message={action.error} />
    <div class="buttons">
      <Button disabled={action.busy} onclick={() => action.run(dismiss)}>Not the same</Button>
      <Button variant="primary" icon={Merge} disabled={action.busy} onclick={() => action.run(merge)}>Merge</Button>
    </div>
  {:else if kept}
    <WorkSummary work={kept} linked><FileFacts files={group.files} /></WorkSummary>
    <p class="detail">These copies are already one title. Velour never deletes media, so remove a spare yourself.</p>
  {/if}
</article>

<style>
  article {
    display: grid;
    gap: var(--space-3);
    padding: var(--space-4);
    border-radius: var(--radius-lg);
    background: var(--color-surface);
  }
  .sides,
  .buttons {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-3);
  }
  label {
    display: grid;
    grid-template: auto 1fr / minmax(0, 1fr);
    align-items: stretch;
    gap: var(--space-2);
    padding: var(--space-2);
  }
  .facts {
    display: flex;
    flex-direction: column;
    align-items: start;
  }
  .keep {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    margin-top: auto;
    padding-top: var(--space-3);
    font-size: var(--text-sm);
    font-weight: 600;
  }
  @media (min-width: 45rem) {
    label {
      grid-template: auto / 7rem minmax(0, 1fr);
      gap: var(--space-4);
      padding: var(--space-3);
    }
    .buttons {
      display: flex;
      justify-content: end;
    }
  }
</style>
