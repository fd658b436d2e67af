<script lang="ts">
  import Play from '@lucide/svelte/icons/play'
</script>

<span><Play size={16} fill="currentColor" aria-hidden="true" /></span>

<style>
  span {
    position: absolute;
    top: 50%;
    left: 50%;
    padding: 0.625rem;
    border-radius: 50%;
    background: var(--color-scrim);
    color: var(--color-on-scrim);
    translate: -50% -50%;
  }
</style>
