<script lang="ts">
  import type { DashboardFragment } from '../../api/generated/graphql.ts'
  import Section from '../../components/Section.svelte'
  import { formatSize } from '../../format/units.ts'
  import Chart from './Chart.svelte'
  import { describeSpeed } from './describe.ts'

  let { throughput }: Pick<DashboardFragment, 'throughput'> = $props()

  const bytes = (value: number): string => `${formatSize(value)}/s`
  const files = (value: number): string => describeSpeed({ value, unit: 'FILES_PER_SECOND' })
  const times = (value: number): string => describeSpeed({ value, unit: 'TIMES_REAL_TIME' })
</script>

<Section title="Throughput">
  {#snippet actions()}<span class="detail">Last two minutes</span>{/snippet}
  <ul>
    <Chart name="Streaming" values={throughput.bytesPerSecond} format={bytes} />
    <Chart name="Scanning" values={throughput.filesPerSecond} format={files} />
    <Chart name="Converting" values={throughput.conversionSpeed} format={times} />
  </ul>
</Section>

<style>
  ul {
    display: grid;
    gap: var(--space-2);
  }
  @media (min-width: 45rem) {
    ul {
      grid-template-columns: repeat(3, minmax(0, 1fr));
      gap: var(--space-3);
    }
  }
</style>
