<script lang="ts">
  import { getApi } from '../../api/api.svelte.ts'
  import { CreateGuestPassDocument, GuestPassesDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import Form from '../../components/Form.svelte'
  import SelectField from '../../components/SelectField.svelte'
  import ShownOnce from '../../components/ShownOnce.svelte'
  import TextField from '../../components/TextField.svelte'
  import { tokenLink } from '../../links.ts'
  import GuestPasses from './GuestPasses.svelte'
  import { type Lifetime, LIFETIMES } from './lifetimes.ts'

  let { workId }: { workId: string } = $props()

  const api = getApi()
  const query = new Query(GuestPassesDocument, () => ({}), { live: true })
  const passes = $derived(query.data?.guestPasses.filter(({ work }) => work.id === workId) ?? [])
  let lifetime: Lifetime = $state('48h')
  let maxViews: number | null = $state(null)
  let password = $state('')
  let link: string | undefined = $state()

  async function create(): Promise<void> {
    const input = { workId, hours: parseInt(lifetime), maxViews, password: password || null }
    const { createGuestPass } = await api.mutate(CreateGuestPassDocument, { input })
    link = tokenLink('/guest', createGuestPass.token)
  }
</script>

{#if link}
  {@const message = `Whoever has this link can play this title.${password ? ' Tell them the password separately.' : ''}`}
  <ShownOnce label="Link" value={link} isLink {message} />
{:else}
  <Form submitLabel="Create link" onsubmit={create}>
    <p class="detail">A link that plays this title, and nothing else, without an account.</p>
    <div>
      <SelectField label="Link lasts" options={LIFETIMES} bind:value={lifetime} />
      <TextField
        label="Views"
        type="number"
        inputmode="numeric"
        min={1}
        max={10_000}
        placeholder="No limit"
        bind:value={maxViews}
      />
    </div>
    <TextField
      label="Password"
      hint="Optional. At least 8 characters."
      autocomplete="off"
      autocapitalize="none"
      spellcheck="false"
      minlength={8}
      bind:value={password}
    />
  </Form>
  {#if passes.length > 0}
    <h3>Earlier passes</h3>
    <GuestPasses {passes} />
  {/if}
{/if}

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }
  h3 {
    margin-top: var(--space-5);
  }
</style>
