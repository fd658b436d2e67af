<!-- @component A row of choices, of which one is on. -->
<script lang="ts" generics="Value extends string">
  interface Props {
    label: string
    options: { value: Value; name: string }[]
    value: Value
    /** On a phone it scrolls out to the edges of the page. */
    toEdges?: boolean
    onchange: (value: Value) => void
  }

  let { label, options, value, toEdges, onchange }: Props = $props()

  /** The one that is on may lie beyond the edge of a narrow screen. Only the row scrolls, never the page. */
  function revealChosen(row: HTMLElement): void {
    const chip = row.children[options.findIndex((option) => option.value === value)]?.getBoundingClientRect()
    const { left, right } = row.getBoundingClientRect()
    if (chip && (chip.left < left || chip.right > right)) row.scrollLeft += (chip.left + chip.right - left - right) / 2
  }
</script>

<div class:to-edges={toEdges} role="group" aria-label={label} {@attach revealChosen}>
  {#each options as option (option.value)}
    <button type="button" aria-pressed={option.value === value} onclick={() => onchange(option.value)}>
      {option.name}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    gap: var(--space-2);
    min-width: 0;
    margin: calc(-1 * var(--space-1));
    padding: var(--space-1);
    overflow-x: auto;
    scrollbar-width: none;
  }
  button {
    flex: none;
    height: 2.5rem;
    padding: 0 var(--space-4);
    border-radius: var(--radius-full);
    background: var(--color-tint);
    font-size: var(--text-sm);
    font-weight: 600;
    transition: background var(--transition);
  }
  [aria-pressed='true'] {
    background: var(--color-text);
    color: var(--color-background);
  }
  @media (max-width: 44.99rem) {
    .to-edges {
      margin-inline: calc(-1 * var(--gutter));
      padding-inline: var(--gutter);
    }
  }
</style>
