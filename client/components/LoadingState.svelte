<script lang="ts">
  import Spinner from './Spinner.svelte'
</script>

<div role="status">
  <Spinner size={28} />
  <span class="visually-hidden">Loading</span>
</div>

<style>
  div {
    display: grid;
    place-items: center;
    padding: var(--state-padding, 20vh) 0;
    color: var(--color-text-muted);
    /* A quick answer shows no spinner at all. */
    animation: appear 200ms 250ms backwards;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
