<script lang="ts">
  import { untrack } from 'svelte'
  import { getApi } from '../../api/api.svelte.ts'
  import { UpdateWorkDocument, type UpdateWorkInput, type WorkCardFragment } from '../../api/generated/graphql.ts'
  import Dialog from '../../components/Dialog.svelte'
  import Form from '../../components/Form.svelte'
  import TextField from '../../components/TextField.svelte'

  let { work, onclose }: { work: WorkCardFragment; onclose: () => void } = $props()

  const api = getApi()
  const before = untrack(() => work)
  let title = $state(before.title)
  let year = $state(before.year)

  async function save(): Promise<void> {
    // A field that is sent becomes locked against scans, so only changes are.
    const input: UpdateWorkInput = { id: before.id }
    if (title !== before.title) input.title = title
    if (year !== before.year) input.year = year
    await api.mutate(UpdateWorkDocument, { input })
    onclose()
  }
</script>

<Dialog title="Edit details" {onclose}>
  <Form submitLabel="Save" onsubmit={save}>
    <TextField label="Title" required bind:value={title} />
    <TextField label="Year" type="number" inputmode="numeric" max={9999} bind:value={year} />
    <p class="detail">Scans keep what you change here. Your files are not touched.</p>
  </Form>
</Dialog>
