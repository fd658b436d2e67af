<script lang="ts">
  import ShieldCheck from '@lucide/svelte/icons/shield-check'
  import { serverUrl } from '../../base-url.ts'
  import Button from '../../components/Button.svelte'
  import Section from '../../components/Section.svelte'

  const hasAuthority = fetch(serverUrl('velour-authority.crt'), { method: 'HEAD' }).then(
    (response) => response.ok,
    () => false,
  )
</script>

<Section title="This device does not trust the server yet">
  <p class="detail">A browser does not install an app from behind a certificate warning.</p>
  {#await hasAuthority then offered}
    {#if offered}
      <div>
        <!-- A link would be taken by the router, and this page is the server's own. -->
        <Button variant="primary" icon={ShieldCheck} onclick={() => location.assign(serverUrl('trust'))}>
          Trust this server
        </Button>
      </div>
    {:else}
      <p class="detail">Ask whoever runs it for the address that its certificate was made for.</p>
    {/if}
  {/await}
</Section>
