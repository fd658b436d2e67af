<script lang="ts">
  let { href }: { href: string } = $props()
</script>

<a {href}>See all</a>

<style>
  a {
    margin: calc(-1 * var(--space-3));
    padding: var(--space-3);
    color: var(--color-accent);
    font-size: var(--text-sm);
    font-weight: 600;
  }
</style>
