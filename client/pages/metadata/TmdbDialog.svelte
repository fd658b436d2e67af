<script lang="ts">
  import { untrack } from 'svelte'
  import { Action } from '../../api/action.svelte.ts'
  import { getApi } from '../../api/api.svelte.ts'
  import {
    type MetadataSettingsQuery,
    UpdateMetadataSettingsDocument,
    type UpdateMetadataSettingsInput,
  } from '../../api/generated/graphql.ts'
  import Button from '../../components/Button.svelte'
  import Dialog from '../../components/Dialog.svelte'
  import Form from '../../components/Form.svelte'
  import Problem from '../../components/Problem.svelte'
  import SelectField from '../../components/SelectField.svelte'
  import TextField from '../../components/TextField.svelte'
  import { languageOptions } from './languages.ts'

  let { settings, onclose }: { settings: MetadataSettingsQuery['metadataSettings']; onclose: () => void } = $props()

  const api = getApi()
  const removal = new Action()
  let key = $state('')
  let language = $state(untrack(() => settings.language))

  async function save(input: UpdateMetadataSettingsInput): Promise<void> {
    await api.mutate(UpdateMetadataSettingsDocument, { input })
    api.refresh()
    onclose()
  }
</script>

<Dialog title="TMDb settings" {onclose}>
  <Form submitLabel="Save" onsubmit={() => save({ language, tmdbKey: key.trim() || undefined })}>
    {#if settings.tmdbKeyIsFixed}
      <p class="detail">The key was given when the server was started.</p>
    {:else}
      <TextField
        label="API key or read access token"
        hint={settings.hasTmdbKey
          ? 'Leave it empty to keep the current key.'
          : 'Free at themoviedb.org, under Settings, API. The titles of your films and series are sent to TMDb.'}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        required={!settings.hasTmdbKey}
        bind:value={key}
      />
    {/if}
    <SelectField label="Language" options={languageOptions(settings.language)} bind:value={language} />
    {#if settings.hasTmdbKey && !settings.tmdbKeyIsFixed}
      <Button variant="quiet" busy={removal.busy} onclick={() => removal.run(() => save({ tmdbKey: null }))}>
        Remove the key
      </Button>
      <Problem message={removal.error} />
    {/if}
  </Form>
</Dialog>
