<script lang="ts">
  import { getApi } from '../../api/api.svelte.ts'
  import { messageOf } from '../../api/errors.ts'
  import {
    PreferencesDocument,
    type PreferencesFragment,
    UpdatePreferencesDocument,
  } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import Chips from '../../components/Chips.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import Problem from '../../components/Problem.svelte'
  import Section from '../../components/Section.svelte'
  import SelectField from '../../components/SelectField.svelte'
  import Switch from '../../components/Switch.svelte'
  import { languageChoices, qualityChoices, THEMES } from './choices.ts'

  type Changes = Partial<PreferencesFragment['preferences']>

  const api = getApi()
  const query = new Query(PreferencesDocument, () => ({}))
  let unsaved: Changes = $state.raw({})
  let error: string | undefined = $state()

  async function save(changes: Changes): Promise<void> {
    const input = { ...unsaved, ...changes }
    unsaved = input
    error = undefined
    try {
      await api.mutate(UpdatePreferencesDocument, { input })
    } catch (cause) {
      error = messageOf(cause)
    }
    if (unsaved === input) unsaved = {}
  }
</script>

<Section title="Preferences">
  <Loaded {query}>
    {#snippet children({ viewer })}
      {#if viewer}
        {@const { theme, maxHeight, audioLanguage, subtitleLanguage, autoplay } = { ...viewer.preferences, ...unsaved }}
        <div class="rows">
          <div class="theme">
            Theme
            <Chips label="Theme" options={THEMES} value={theme} onchange={(theme) => save({ theme })} />
          </div>
          <div class="fields">
            <SelectField
              label="Quality"
              options={qualityChoices(maxHeight)}
              bind:value={
                () => (maxHeight ? `${maxHeight}p` : ''), (name) => save({ maxHeight: parseInt(name) || null })
              }
            />
            <SelectField
              label="Audio language"
              options={languageChoices("The file's default", audioLanguage)}
              bind:value={() => audioLanguage ?? '', (code) => save({ audioLanguage: code || null })}
            />
            <SelectField
              label="Subtitle language"
              options={languageChoices('Only forced', subtitleLanguage)}
              bind:value={() => subtitleLanguage ?? '', (code) => save({ subtitleLanguage: code || null })}
            />
          </div>
          <Switch
            label="Autoplay"
            hint="Start the next episode or title."
            bind:checked={() => autoplay, (autoplay) => save({ autoplay })}
          />
        </div>
      {/if}
    {/snippet}
  </Loaded>
  <Problem message={error} />
</Section>

<style>
  .theme {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-3);
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr));
    gap: var(--space-4);
  }
</style>
