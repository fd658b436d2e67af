<script lang="ts">
  import 'media-chrome/dist/media-time-display.js'
  import 'media-chrome/dist/media-time-range.js'
</script>

<div>
  <media-time-display notoggle></media-time-display>
  <media-time-range></media-time-range>
  <media-time-display notoggle remaining></media-time-display>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    font-variant-numeric: tabular-nums;
  }
  media-time-display {
    flex: none;
    font-variant-numeric: inherit;
  }
  media-time-range {
    flex: 1;
    height: var(--touch-target);
    touch-action: none;
    --media-range-bar-color: var(--color-accent);
    --media-time-range-hover-height: var(--touch-target);
    --media-time-range-hover-bottom: 0;
  }
</style>
