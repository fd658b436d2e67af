<script lang="ts">
  import type { Snippet } from 'svelte'
  import Mark from '../../components/Mark.svelte'

  let { title, message, children }: { title: string; message: string; children: Snippet } = $props()
</script>

<svelte:head><title>{title}</title></svelte:head>

<main>
  <div>
    <header>
      <Mark size={64} />
      <h1>{title}</h1>
      <p>{message}</p>
    </header>
    {@render children()}
  </div>
</main>

<style>
  main {
    display: grid;
    place-items: center;
    min-height: 100dvh;
    padding: calc(var(--safe-top) + var(--space-5)) var(--space-5) 10vh;
    background: radial-gradient(60rem 32rem at 50% -6rem, var(--color-accent-tint), transparent);
  }
  div {
    width: min(100%, 22rem);
  }
  header {
    display: grid;
    justify-items: center;
    gap: var(--space-2);
    margin-bottom: var(--space-6);
    text-align: center;
  }
  h1 {
    margin-top: var(--space-3);
  }
  p {
    color: var(--color-text-muted);
    text-wrap: balance;
  }
</style>
