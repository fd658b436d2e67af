<script lang="ts">
  import Download from '@lucide/svelte/icons/download'
  import Button from '../../components/Button.svelte'
  import { pageHref } from '../../links.ts'
  import { getInstallation } from '../../offline/install/installation.svelte.ts'

  const installation = getInstallation()
</script>

{#if installation.advice !== 'installed'}
  <div><Button icon={Download} href={pageHref('/install')}>Install on this device</Button></div>
{/if}
