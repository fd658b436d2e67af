<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte'

  let { icon: Icon, label, onclick }: { icon: LucideIcon; label: string; onclick: () => void } = $props()
</script>

<button class="player-button" type="button" aria-label={label} title={label} {onclick}>
  <Icon aria-hidden="true" />
</button>
