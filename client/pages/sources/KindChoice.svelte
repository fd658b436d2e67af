<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right'
  import type { SourceKind } from '../../api/generated/graphql.ts'
  import { SOURCE_KINDS } from '../../format/source-kinds.ts'
  import { KIND_FORMS } from './kinds/forms.ts'

  let { onpick }: { onpick: (kind: SourceKind) => void } = $props()

  const kinds = Object.keys(KIND_FORMS) as SourceKind[]
</script>

<div>
  {#each kinds as kind (kind)}
    {@const { name, icon: Icon } = SOURCE_KINDS[kind]}
    <button type="button" onclick={() => onpick(kind)}>
      <Icon size={22} color="var(--color-accent)" aria-hidden="true" />
      <span><strong>{name}</strong><span class="detail">{KIND_FORMS[kind]?.detail}</span></span>
      <ChevronRight size={18} color="var(--color-text-muted)" aria-hidden="true" />
    </button>
  {/each}
</div>

<style>
  div {
    display: grid;
    gap: var(--space-2);
  }
  button {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--space-4);
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius-md);
    background: var(--color-tint);
    text-align: start;
  }
  @media (hover: hover) {
    button:hover {
      background: var(--color-tint-strong);
    }
  }
  span {
    display: grid;
  }
  strong {
    font-weight: 600;
  }
</style>
