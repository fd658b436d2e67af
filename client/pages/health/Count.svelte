<script lang="ts">
  interface Props {
    name: string
    count: number
    href: string
    /** Whether anything above zero needs attention. */
    urgent?: boolean
  }

  let { name, count, href, urgent = false }: Props = $props()
</script>

<li>
  <a {href}>
    <strong class:urgent={urgent && count > 0} class:none={count === 0}>{count.toLocaleString('en')}</strong>
    <span class="detail">{name}</span>
  </a>
</li>

<style>
  a {
    display: grid;
    height: 100%;
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius-lg);
    background: var(--color-surface);
    transition: background var(--transition);
  }
  @media (hover: hover) {
    a:hover {
      background: var(--color-raised);
    }
  }
  strong {
    font-size: var(--text-xl);
    line-height: 1.2;
  }
  .urgent {
    color: var(--color-danger);
  }
  .none {
    color: var(--color-text-muted);
    font-weight: 400;
  }
</style>
