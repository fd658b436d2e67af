<script lang="ts">
  import Cable from '@lucide/svelte/icons/cable'
  import Plus from '@lucide/svelte/icons/plus'
  import { TunnelDocument } from '../../api/generated/graphql.ts'
  import { Query } from '../../api/query.svelte.ts'
  import { getViewer } from '../../api/viewer.ts'
  import Button from '../../components/Button.svelte'
  import EmptyState from '../../components/EmptyState.svelte'
  import Loaded from '../../components/Loaded.svelte'
  import Page from '../../components/Page.svelte'
  import Row from '../../components/Row.svelte'
  import { pageHref } from '../../links.ts'
  import AddPublicKeyDialog from '../credentials/AddPublicKeyDialog.svelte'
  import Command from './Command.svelte'
  import TunnelUse from './TunnelUse.svelte'

  const viewer = getViewer()
  const query = new Query(TunnelDocument, () => ({}), { live: true })
  let adding = $state(false)
</script>

<Page title="Tunnel" backHref={pageHref('/account')}>
  <Loaded {query}>
    {#snippet children({ tunnel, publicKeys })}
      {#if tunnel}
        <p class="detail">
          Reach this server over an encrypted connection, from a computer that has the <code>velour</code> command.
        </p>
        <ol class="rows">
          <Row title="1. Make a key">
            {#snippet details()}Once, on that computer. It prints the public key.{/snippet}
            <Command text="velour keygen" name="the keygen command" />
          </Row>
          <Row title="2. Add the public key">
            {#snippet details()}
              {#if publicKeys.length > 0}
                <a class="link" href={pageHref('/account/credentials')}>Your keys</a>: {publicKeys
                  .map(({ name }) => name)
                  .join(', ')}
              {:else}
                You have none yet.
              {/if}
            {/snippet}
            {#snippet actions()}<Button small icon={Plus} onclick={() => (adding = true)}>Add key</Button>{/snippet}
          </Row>
          <Row title="3. Connect">
            {#snippet details()}The link holds this server's address and the pin of its key.{/snippet}
            <Command text="velour connect {tunnel.link}" name="the connect command" />
          </Row>
          <Row title="4. Open the app there">
            {#snippet details()}Sign in as usual. You can install the app from this address.{/snippet}
            <Command text={tunnel.localUrl} name="the address" />
          </Row>
        </ol>
        {#if viewer().role === 'ADMIN'}<TunnelUse />{/if}
      {:else}
        <EmptyState
          icon={Cable}
          title="The tunnel is off"
          message="It lets you reach this server from elsewhere, encrypted, with no domain or certificate."
        >
          <p class="detail">Whoever runs the server can start it with <code>--tunnel</code>.</p>
        </EmptyState>
      {/if}
    {/snippet}
  </Loaded>
</Page>

{#if adding}<AddPublicKeyDialog onclose={() => (adding = false)} />{/if}
