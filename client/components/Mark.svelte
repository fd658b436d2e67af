<script lang="ts">
  let { size }: { size: number } = $props()
</script>

<svg width={size} height={size} viewBox="0 0 64 64" fill="var(--color-accent)" aria-hidden="true">
  <path d="M58 9H44C43 24 38 36 27 46l5 11C47 45 56 29 58 9Z" opacity="0.55" />
  <path d="M6 9h16c0 16 5 29 16 42.6L32 57C17 45 8 29 6 9Z" />
</svg>
