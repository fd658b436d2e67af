<!-- @component Fields, then the reason that sending them failed, then the button that sends them. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import { Action } from '../api/action.svelte.ts'
  import Button from './Button.svelte'
  import Problem from './Problem.svelte'

  interface Props {
    submitLabel: string
    destructive?: boolean
    /** Keeps the button in view in a long dialog. */
    pinned?: boolean
    onsubmit: () => Promise<unknown>
    children: Snippet
  }

  let { submitLabel, destructive, pinned, onsubmit, children }: Props = $props()

  const action = new Action()

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    void action.run(onsubmit)
  }
</script>

<form onsubmit={submit}>
  {@render children()}
  <div class:pinned>
    <Problem message={action.error} />
    <Button type="submit" variant={destructive ? 'danger' : 'primary'} busy={action.busy}>{submitLabel}</Button>
  </div>
</form>

<style>
  form,
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
  }
  div {
    margin-top: var(--space-2);
  }
  .pinned {
    position: sticky;
    bottom: calc(-1 * var(--dialog-foot));
    margin: 0 0 calc(-1 * var(--dialog-foot));
    padding: var(--space-3) 0 var(--dialog-foot);
    background: var(--color-surface);
  }
</style>
