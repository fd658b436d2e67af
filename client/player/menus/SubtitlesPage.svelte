<script lang="ts">
  import Problem from '../../components/Problem.svelte'
  import { getSitting } from '../sitting.svelte.ts'
  import { ENCODINGS } from '../subtitles/encodings.ts'
  import { LARGEST_SCALE, SMALLEST_SCALE } from '../subtitles/subtitles.svelte.ts'
  import Item from './Item.svelte'
  import KeepLanguage from './KeepLanguage.svelte'
  import { subtitleName } from './names.ts'
  import Stepper from './Stepper.svelte'

  const SCALE_STEP = 0.25
  const DELAY_STEP = 0.25

  const { subtitles } = getSitting()
  const { current } = $derived(subtitles)
  const { delay, encoding } = $derived(subtitles.adjustments)

  function resize(direction: number): void {
    subtitles.scale = Math.min(LARGEST_SCALE, Math.max(SMALLEST_SCALE, subtitles.scale + direction * SCALE_STEP))
  }

  function shift(direction: number): void {
    subtitles.adjust({ delay: delay + direction * DELAY_STEP })
  }
</script>

<Item name="Off" checked={!current} onclick={() => subtitles.choose(null)} />
{#each subtitles.all as subtitle (subtitle.key)}
  <Item {...subtitleName(subtitle)} checked={subtitle === current} onclick={() => subtitles.choose(subtitle)} />
{/each}
{#if current?.url}
  <div>
    <Problem message={subtitles.status === 'failed' ? 'These subtitles could not be loaded.' : undefined} />
    <Stepper name="Size" value="{subtitles.scale * 100}%" less="Smaller" more="Larger" onstep={resize} />
    <Stepper name="Delay" value="{delay > 0 ? '+' : ''}{delay} s" less="Earlier" more="Later" onstep={shift} />
    {#if !current.embedded}
      <label>
        Encoding
        <select value={encoding} onchange={(event) => subtitles.adjust({ encoding: event.currentTarget.value })}>
          {#each Object.entries(ENCODINGS) as [value, name] (value)}<option {value}>{name}</option>{/each}
        </select>
      </label>
    {/if}
  </div>
{/if}
<KeepLanguage preference="subtitleLanguage" language={current?.forced ? null : current?.language} />

<style>
  div {
    margin: var(--space-2) var(--space-3) 0;
    padding-top: var(--space-2);
    border-top: 1px solid var(--color-line);
  }
  label {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
  select {
    width: 9.5rem;
    height: var(--touch-target);
    border: 0;
    background: var(--color-surface);
    text-align: center;
    text-overflow: ellipsis;
  }
</style>
