<script lang="ts">
  import type { Snippet } from 'svelte'

  interface Props {
    label: string
    hint?: string
    /** Gets the attributes that tie the control to its label and hint. */
    children: Snippet<[{ id: string; 'aria-describedby': string | undefined }]>
  }

  let { label, hint, children }: Props = $props()

  const id = $props.id()
</script>

<div>
  <label for={id}>{label}</label>
  {@render children({ id, 'aria-describedby': hint ? `${id}-hint` : undefined })}
  {#if hint}<p class="detail" id="{id}-hint">{hint}</p>{/if}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.375rem;
  }
  label {
    font-size: var(--text-sm);
    font-weight: 600;
  }
</style>
