<script lang="ts">
  import type { CandidateFragment } from '../../api/generated/graphql.ts'
  import Badge from '../../components/Badge.svelte'
  import { joinFacts } from '../../format/units.ts'

  interface Props {
    candidate: CandidateFragment
    current: boolean
    disabled: boolean
    onchoose: () => void
  }

  let { candidate, current, disabled, onchoose }: Props = $props()

  const { title, originalTitle, year, overview, posterUrl } = $derived(candidate)
</script>

<button type="button" {disabled} onclick={onchoose}>
  <span class="poster">
    {#if posterUrl}<img src={posterUrl} alt="" loading="lazy" />{/if}
  </span>
  <span class="text">
    <span>
      <strong dir="auto">{title}</strong>
      {#if current}<Badge text="Current" />{/if}
    </span>
    <span class="detail">{joinFacts(year?.toString(), originalTitle !== title && originalTitle)}</span>
    <span class="detail overview" dir="auto">{overview}</span>
  </span>
</button>

<style>
  button {
    display: flex;
    gap: var(--space-3);
    width: 100%;
    padding: var(--space-2);
    border-radius: var(--radius-md);
    text-align: start;
  }
  @media (hover: hover) {
    button:hover {
      background: var(--color-tint);
    }
  }
  button:disabled {
    opacity: 0.6;
  }
  .poster {
    flex: none;
    width: 4rem;
    height: 6rem;
    overflow: hidden;
    border-radius: var(--radius-sm);
    background: var(--color-tint-strong);
  }
  img {
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
  .text {
    display: grid;
    align-content: start;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .overview {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
</style>
