<!-- @component Fields, then the reason that sending them failed, then the button that sends them. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import { Action } from '../api/action.svelte.ts'
  import Button from './Button.svelte'
  import Problem from './Problem.svelte'

  interface Props {
    submitLabel: string
    destructive?: boolean
    onsubmit: () => Promise<unknown>
    children: Snippet
  }

  let { submitLabel, destructive, onsubmit, children }: Props = $props()

  const action = new Action()

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    void action.run(onsubmit)
  }
</script>

<form onsubmit={submit}>
  {@render children()}
  <Problem message={action.error} />
  <div>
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
</style>
