<script lang="ts">
  import X from '@lucide/svelte/icons/x'
  import { Action } from '../../api/action.svelte.ts'
  import { getApi } from '../../api/api.svelte.ts'
  import {
    type AccessLevel,
    GrantAccessDocument,
    type GrantFragment,
    RevokeAccessDocument,
  } from '../../api/generated/graphql.ts'
  import Badge from '../../components/Badge.svelte'
  import IconButton from '../../components/IconButton.svelte'
  import Problem from '../../components/Problem.svelte'
  import Row from '../../components/Row.svelte'
  import { LEVEL_NAMES, levelChoices, type Target } from './access.ts'

  let { grant, target, isAdmin }: { grant: GrantFragment; target: Target; isAdmin: boolean } = $props()

  const api = getApi()
  const action = new Action()
  const name = $derived(grant.group?.name ?? grant.email ?? '')
  const mayChange = $derived(isAdmin || grant.level !== 'OWNER')

  async function change(select: HTMLSelectElement): Promise<void> {
    const input = { ...target, email: grant.email, groupId: grant.group?.id, level: select.value as AccessLevel }
    await action.run(() => api.mutate(GrantAccessDocument, { input }))
    if (action.error) select.value = grant.level
    api.refresh()
  }

  async function revoke(): Promise<void> {
    await action.run(() => api.mutate(RevokeAccessDocument, { id: grant.id }))
    api.refresh()
  }
</script>

<Row title={name}>
  {#snippet badges()}{#if grant.group}<Badge text="Group" />{/if}{/snippet}
  {#snippet actions()}
    {#if mayChange}
      <span>
        <select aria-label="Access of {name}" value={grant.level} onchange={(event) => change(event.currentTarget)}>
          {#each Object.entries(levelChoices(isAdmin && !grant.group)) as [value, levelName] (value)}
            <option {value}>{levelName}</option>
          {/each}
        </select>
        <IconButton icon={X} label="Stop sharing with {name}" onclick={revoke} />
      </span>
    {:else}
      <span class="detail">{LEVEL_NAMES[grant.level]}</span>
    {/if}
  {/snippet}
  <Problem message={action.error} />
</Row>

<style>
  span {
    display: flex;
    flex: none;
  }
  span:has(select) {
    margin-right: calc(-1 * var(--space-2));
  }
  select {
    border: 0;
    border-radius: var(--radius-sm);
    background: var(--color-surface);
    color: var(--color-text-muted);
  }
</style>
