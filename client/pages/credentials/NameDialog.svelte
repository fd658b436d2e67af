<script lang="ts">
  import { untrack } from 'svelte'
  import Dialog from '../../components/Dialog.svelte'
  import Form from '../../components/Form.svelte'
  import TextField from '../../components/TextField.svelte'

  interface Props {
    title: string
    submitLabel: string
    initial?: string
    onsubmit: (name: string) => Promise<unknown>
    onclose: () => void
  }

  let { title, submitLabel, initial = '', onsubmit, onclose }: Props = $props()

  let name = $state(untrack(() => initial))
</script>

<Dialog {title} {onclose}>
  <Form {submitLabel} onsubmit={() => onsubmit(name).then(onclose)}>
    <TextField
      label="Name"
      hint="Where the passkey is kept, such as “My phone”."
      autocomplete="off"
      maxlength={100}
      pattern=".*\S.*"
      required
      bind:value={name}
    />
  </Form>
</Dialog>
