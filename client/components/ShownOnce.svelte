<!-- @component A new link or key, which the server cannot show again. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check'
  import Copy from '@lucide/svelte/icons/copy'
  import Share from '@lucide/svelte/icons/share'
  import Button from './Button.svelte'
  import Field from './Field.svelte'

  interface Props {
    label: string
    value: string
    message: string
    isLink?: boolean
  }

  let { label, value, message, isLink = false }: Props = $props()

  const OUTCOMES = { copied: 'Copied.', refused: 'This browser would not copy it. It is selected, to copy by hand.' }
  const isLocal = ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname)
  let field: HTMLTextAreaElement | undefined = $state()
  let outcome: keyof typeof OUTCOMES | undefined = $state()

  $effect(() => field?.focus())

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value)
      outcome = 'copied'
    } catch {
      // There is no clipboard API over plain HTTP.
      field?.focus()
      field?.setSelectionRange(0, value.length)
      outcome = document.execCommand('copy') ? 'copied' : 'refused'
    }
  }

  function share(): void {
    // Closing the system's sheet counts as a failure.
    navigator.share({ url: value }).catch(() => {})
  }
</script>

<div class="secret">
  <p>{message}</p>
  <Field {label} hint="Copy it now. It cannot be shown again.">
    {#snippet children(control)}
      <textarea class="control" {...control} readonly rows="3" spellcheck="false" {value} bind:this={field}></textarea>
    {/snippet}
  </Field>
  {#if isLink && isLocal}
    <p class="detail">
      {location.hostname} works only on this computer. For others, put the server's address in its place.
    </p>
  {/if}
  <p class={outcome === 'refused' ? 'detail' : 'visually-hidden'} role="status">{outcome && OUTCOMES[outcome]}</p>
  <div class="buttons">
    {#if isLink && 'share' in navigator}<Button icon={Share} onclick={share}>Share</Button>{/if}
    <Button variant="primary" icon={outcome === 'copied' ? Check : Copy} onclick={copy}>
      {outcome === 'copied' ? 'Copied' : 'Copy'}
    </Button>
  </div>
</div>

<style>
  .secret {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
  }
  textarea {
    height: auto;
    padding-block: var(--space-3);
    resize: none;
    word-break: break-all;
  }
  .buttons {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: var(--space-2);
  }
</style>
