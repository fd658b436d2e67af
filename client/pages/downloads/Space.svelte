<script lang="ts">
  import Button from '../../components/Button.svelte'
  import ProgressBar from '../../components/ProgressBar.svelte'
  import { formatSize } from '../../format/units.ts'
  import { freeBytes } from '../../offline/downloads/space.ts'

  const MEASURE_EVERY_MS = 2000

  let { used }: { used: number } = $props()

  let free: number | undefined = $state()
  let persisted = $state(true)
  let refused = $state(false)

  async function measure(): Promise<void> {
    free = await freeBytes()
    persisted = (await navigator.storage?.persisted?.()) ?? true
  }

  async function persist(): Promise<void> {
    persisted = await navigator.storage.persist()
    refused = !persisted
  }

  $effect(() => {
    void measure()
    const timer = setInterval(measure, MEASURE_EVERY_MS)
    return () => clearInterval(timer)
  })
</script>

<section aria-label="Space">
  <p>
    <strong>{formatSize(used)} used</strong>
    <span class="detail">{free === undefined ? 'This browser hides free space' : `${formatSize(free)} free`}</span>
  </p>
  {#if free !== undefined}<ProgressBar fraction={used / Math.max(1, used + free)} label="Space used" />{/if}
  {#if refused}
    <p class="detail" role="status">The browser declined. It usually agrees once Velour is on the home screen.</p>
  {:else if !persisted}
    <p class="detail">
      The browser may remove downloads when space runs low.
      <Button small onclick={persist}>Keep them</Button>
    </p>
  {/if}
</section>

<style>
  section {
    display: grid;
    gap: var(--space-3);
  }
  p {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-3);
  }
  p > :global(button) {
    flex: none;
    color: var(--color-text);
  }
  strong {
    font-weight: 600;
  }
</style>
