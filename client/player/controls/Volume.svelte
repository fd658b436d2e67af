<script lang="ts">
  import Volume1 from '@lucide/svelte/icons/volume-1'
  import Volume2 from '@lucide/svelte/icons/volume-2'
  import VolumeX from '@lucide/svelte/icons/volume-x'
  import 'media-chrome/dist/media-mute-button.js'
  import 'media-chrome/dist/media-volume-range.js'
</script>

<div>
  <media-mute-button class="player-button">
    <span slot="off"><VolumeX aria-hidden="true" /></span>
    <span slot="low"><Volume1 aria-hidden="true" /></span>
    <span slot="medium"><Volume1 aria-hidden="true" /></span>
    <span slot="high"><Volume2 aria-hidden="true" /></span>
  </media-mute-button>
  <media-volume-range></media-volume-range>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    margin-right: auto;
  }
  media-volume-range {
    width: 7rem;
  }
  /* Phones and tablets have volume keys, and there a second bar is mistaken for the seek bar. */
  @media (pointer: coarse) {
    media-volume-range {
      display: none;
    }
  }
  media-volume-range:global([mediavolumeunavailable]) {
    display: none;
  }
</style>
