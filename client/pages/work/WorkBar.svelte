<!-- @component The way back and the tools that manage a work. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left'
  import type { WorkDetailsFragment } from '../../api/generated/graphql.ts'
  import IconButton from '../../components/IconButton.svelte'
  import { getNavigation } from '../../navigation.ts'
  import ManageTools from './ManageTools.svelte'

  interface Props {
    /** A saved gallery opens without it. */
    work: WorkDetailsFragment | null | undefined
    title?: string
    /** Where Back leads when the app was opened on this page. */
    above: string
    overArtwork?: boolean
  }

  let { work, title = work?.title, above, overArtwork = false }: Props = $props()

  const navigation = getNavigation()
</script>

<svelte:head><title>{title} · Velour</title></svelte:head>

<div class={overArtwork ? 'over-artwork' : 'plain'}>
  <span><IconButton icon={ArrowLeft} label="Back" variant="scrim" onclick={() => navigation.back(above)} /></span>
  {#if work}<ManageTools {work} />{/if}
</div>

<style>
  div {
    display: flex;
    gap: var(--space-2);
  }
  .over-artwork {
    position: absolute;
    inset: var(--page-top) var(--gutter) auto;
  }
  .plain {
    grid-column: 1 / -1;
  }
  .plain :global(.icon-button.scrim) {
    background: var(--color-tint);
    color: var(--color-text);
  }
  span {
    display: flex;
    flex: 1;
  }
</style>
