<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark'
  import Trash from '@lucide/svelte/icons/trash-2'
  import { Action } from '../../api/action.svelte.ts'
  import Button from '../../components/Button.svelte'
  import IconButton from '../../components/IconButton.svelte'
  import Problem from '../../components/Problem.svelte'
  import { formatTime } from '../describe.ts'
  import { getSitting } from '../sitting.svelte.ts'
  import { chapterAt } from '../timeline/chapters.ts'
  import Item from './Item.svelte'

  const LONGEST_NOTE = 1000

  let { onjump }: { onjump: () => void } = $props()

  const sitting = getSitting()
  const { player } = sitting
  const action = new Action()
  const chapters = $derived(player.playback?.chapters ?? [])
  const offset = $derived(player.playback?.offset ?? 0)
  /** The moment at which the menu was opened: the film plays on while a note is typed. */
  let moment = $state(player.position)
  let note = $state('')

  function add(event: SubmitEvent): void {
    event.preventDefault()
    void action.run(async () => {
      await sitting.addMarker(moment, note)
      note = ''
      moment = player.position
    })
  }

  function jump(position: number): void {
    sitting.jumpTo(position)
    onjump()
  }
</script>

<form onsubmit={add}>
  <input
    class="control"
    aria-label="Note"
    placeholder="Note at {formatTime(moment)}"
    maxlength={LONGEST_NOTE}
    bind:value={note}
  />
  <Button type="submit" variant="primary" small busy={action.busy}>Add marker</Button>
</form>
<Problem message={action.error} />
<ul>
  {#each sitting.work?.markers ?? [] as { id, position, note } (id)}
    <li>
      <Item icon={Bookmark} name={note ?? 'Marker'} detail={formatTime(position)} onclick={() => jump(position)} />
      <IconButton
        icon={Trash}
        label="Remove the marker at {formatTime(position)}"
        onclick={() => action.run(() => sitting.removeMarker(id))}
      />
    </li>
  {/each}
</ul>
{#if chapters.length > 0}<h3 class="detail">Chapters</h3>{/if}
{#each chapters as chapter, n (n)}
  <Item
    name={chapter.title ?? `Chapter ${n + 1}`}
    detail={formatTime(chapter.start)}
    checked={chapter === chapterAt(chapters, player.media.time)}
    onclick={() => jump(offset + chapter.start)}
  />
{/each}

<style>
  form,
  li {
    display: flex;
    align-items: center;
  }
  form {
    gap: var(--space-2);
    margin: var(--space-1) var(--space-3) var(--space-2);
  }
  input {
    min-width: 0;
    height: var(--touch-target);
  }
  h3 {
    margin: var(--space-2) var(--space-3) var(--space-1);
    padding-top: var(--space-3);
    border-top: 1px solid var(--color-line);
    font-size: var(--text-sm);
  }
</style>
