<script lang="ts">
  import { areaPath, average, HEIGHT, linePath, WIDTH } from './chart.ts'

  /** Players fetch in bursts, so a single second says little. */
  const SECONDS_AVERAGED = 5

  let { name, values, format }: { name: string; values: number[]; format: (value: number) => string } = $props()

  const peak = $derived(Math.max(0, ...values))
  const summary = $derived(`${name} in the last two minutes: average ${format(average(values))}, peak ${format(peak)}`)
</script>

<li>
  <div>
    <p class="detail">{name}</p>
    <strong>{format(average(values.slice(-SECONDS_AVERAGED)))}</strong>
    <p class="detail">Peak {format(peak)}</p>
  </div>
  <svg viewBox="0 0 {WIDTH} {HEIGHT}" preserveAspectRatio="none" role="img" aria-label={summary}>
    <path class="axis" d="M0,{HEIGHT}H{WIDTH}" />
    <path class="area" d={areaPath(values)} />
    <path class="line" d={linePath(values)} />
  </svg>
</li>

<style>
  li {
    display: grid;
    grid-template-columns: 8rem minmax(0, 1fr);
    align-items: center;
    gap: var(--space-3);
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius-lg);
    background: var(--color-surface);
    font-variant-numeric: tabular-nums;
  }
  strong {
    font-size: var(--text-lg);
    line-height: 1.3;
  }
  svg {
    width: 100%;
    height: 3.25rem;
    overflow: visible;
  }
  path {
    vector-effect: non-scaling-stroke;
  }
  .axis {
    stroke: var(--color-line-strong);
  }
  .area {
    fill: var(--color-accent-tint);
  }
  .line {
    fill: none;
    stroke: var(--color-accent);
    stroke-linejoin: round;
    stroke-width: 1.5;
  }
  @media (min-width: 45rem) {
    li {
      grid-template-columns: minmax(0, 1fr);
      padding-bottom: var(--space-4);
    }
  }
</style>
