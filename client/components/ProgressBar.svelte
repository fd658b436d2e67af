<script lang="ts">
  /** A null fraction means that the total is not known yet. */
  let { fraction, label }: { fraction: number | null; label: string } = $props()

  const percent = $derived(fraction === null ? undefined : Math.round(fraction * 100))
</script>

<div role="progressbar" aria-label={label} aria-valuenow={percent}>
  <span class:unknown={fraction === null} style:scale="{fraction ?? 0.3} 1"></span>
</div>

<style>
  div {
    height: 4px;
    overflow: hidden;
    border-radius: var(--radius-full);
    background: var(--color-line-strong);
  }
  span {
    display: block;
    height: 100%;
    background: var(--color-accent);
    transform-origin: left;
    transition: scale 200ms linear;
  }
  .unknown {
    animation: sweep 1.4s ease-in-out infinite;
  }
  @keyframes sweep {
    from {
      translate: -30%;
    }
    to {
      translate: 100%;
    }
  }
</style>
