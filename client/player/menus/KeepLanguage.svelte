<!-- @component A switch that makes the chosen language the user's preference. -->
<script lang="ts">
  import { Action } from '../../api/action.svelte.ts'
  import Problem from '../../components/Problem.svelte'
  import Switch from '../../components/Switch.svelte'
  import { getSitting } from '../sitting.svelte.ts'
  import { languageName } from './names.ts'

  interface Props {
    preference: 'audioLanguage' | 'subtitleLanguage'
    language: string | null | undefined
  }

  let { preference, language }: Props = $props()

  const sitting = getSitting()
  const action = new Action()
  const name = $derived(languageName(language ?? null))
  let asked = $state(false)
  const isKept = $derived(action.busy ? asked : sitting.preferences?.[preference] === language)

  function keep(isOn: boolean): void {
    asked = isOn
    void action.run(() => sitting.prefer({ [preference]: isOn ? language : null }))
  }
</script>

{#if name && !sitting.isGuest}
  <div>
    <Switch label="Always use {name}" hint="In every video that has it" bind:checked={() => isKept, keep} />
    <Problem message={action.error} />
  </div>
{/if}

<style>
  div {
    display: grid;
    gap: var(--space-2);
    margin: var(--space-2) var(--space-3);
    padding-top: var(--space-3);
    border-top: 1px solid var(--color-line);
  }
</style>
