<!-- @component Spans a track, drawn as its waveform, or one chapter of a book. -->
<script lang="ts">
  import { formatTime, formatTimeLeft } from '../../format/units.ts'
  import { getEngine } from '../engine.svelte.ts'
  import type { Recording } from '../recording.ts'
  import Waveform from './Waveform.svelte'

  /** The very end of a chapter is the start of the next. */
  const END_MARGIN_SECONDS = 0.25

  let { work }: { work: Recording } = $props()

  const engine = getEngine()
  const { playhead, book } = engine
  /** The chapter may end under a finger, which must not move the bar. */
  let drag: { start: number; end: number; fraction: number } | undefined = $state()

  const { start, end } = $derived(drag ?? book.chapter ?? { start: 0, end: engine.duration })
  const length = $derived(end - start)
  const time = $derived(drag ? drag.fraction * length : Math.max(0, Math.min(length, playhead.position - start)))
  const sound = $derived(playhead.clip?.playback.sound)
  const remark = $derived(
    work.isBook ? formatTimeLeft((engine.duration - playhead.position) / book.speed) : sound?.format,
  )

  function follow({ clientX, currentTarget }: PointerEvent & { currentTarget: HTMLElement }): void {
    const { left, width } = currentTarget.getBoundingClientRect()
    drag = { start, end, fraction: Math.max(0, Math.min(1, (clientX - left) / width)) }
  }

  function grab(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0) return
    event.currentTarget.setPointerCapture(event.pointerId)
    follow(event)
  }

  function release(): void {
    if (drag) playhead.seek(Math.min(start + time, end - END_MARGIN_SECONDS))
    drag = undefined
  }

  /** The arrows are the sheet's. */
  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'Home') playhead.seek(start)
    if (key === 'End') playhead.seek(end - END_MARGIN_SECONDS)
  }
</script>

<div>
  <div
    class="slider"
    role="slider"
    tabindex="0"
    aria-label="Position"
    aria-valuemin={0}
    aria-valuemax={Math.round(length)}
    aria-valuenow={Math.round(time)}
    aria-valuetext="{formatTime(time)} of {formatTime(length)}"
    onpointerdown={grab}
    onpointermove={(event) => drag && follow(event)}
    onpointerup={release}
    onpointercancel={() => (drag = undefined)}
    {onkeydown}
  >
    <Waveform url={work.isBook ? undefined : sound?.waveformUrl} fraction={time / (length || Infinity)} />
  </div>
  <p>
    <span>{formatTime(time)}</span>
    <span class="remark">{remark}</span>
    <span>−{formatTime(Math.ceil(length - time))}</span>
  </p>
</div>

<style>
  .slider {
    height: var(--touch-target);
    border-radius: var(--radius-sm);
    cursor: pointer;
    touch-action: none;
  }
  p {
    display: grid;
    grid-template-columns: 1fr auto 1fr;
    margin-top: var(--space-1);
    color: var(--color-text-muted);
    font-size: var(--text-xs);
    font-variant-numeric: tabular-nums;
    font-weight: 550;
  }
  span:last-child {
    text-align: right;
  }
</style>
