<!-- @component Each hint shows once on a device, until it is dismissed or the page is left. -->
<script lang="ts">
  import Button from '../../components/Button.svelte'
  import { pageHref } from '../../links.ts'
  import type { Advice } from './advice.ts'
  import { getInstallation } from './installation.svelte.ts'
  import Prompt from './Prompt.svelte'
  import { isFirstShowing } from './shown-once.ts'

  const MESSAGES: Partial<Record<Advice, string>> = {
    'use-https': 'With HTTPS, Velour can be installed and work offline.',
    trust: 'Trust this server to install Velour and use it offline.',
    button: 'Install Velour to open it full screen, even offline.',
    'share-sheet': 'To install Velour, tap Share, then Add to Home Screen.',
  }

  const installation = getInstallation()
  const advice = $derived(installation.advice)
  let message = $state<string>()

  $effect(() => {
    const text = advice && MESSAGES[advice]
    message = text && isFirstShowing(advice) ? text : undefined
  })
</script>

{#if message}
  <Prompt {message} onclose={() => (message = undefined)}>
    {#if advice === 'button'}
      <Button small variant="primary" onclick={() => installation.install()}>Install</Button>
    {:else}
      <Button small href={pageHref('/install')}>See how</Button>
    {/if}
  </Prompt>
{/if}
