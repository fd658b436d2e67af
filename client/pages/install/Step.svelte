<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte'
  import type { Snippet } from 'svelte'
  import Row from '../../components/Row.svelte'

  let { icon: Icon, title, children }: { icon: LucideIcon; title: string; children: Snippet } = $props()
</script>

<Row {title} details={children}>
  {#snippet leading()}<Icon size={20} aria-hidden="true" />{/snippet}
</Row>
