<!-- @component Fades a work's silent clip in over its picture, once it has stayed mounted for `delayMs`. -->
<script lang="ts">
  import { onMount } from 'svelte'
  import { prefersReducedMotion } from 'svelte/motion'
  import { getApi } from '../api/api.svelte.ts'
  import { PreviewClipDocument } from '../api/generated/graphql.ts'

  let { workId, delayMs, playing = $bindable() }: { workId: string; delayMs: number; playing?: boolean } = $props()

  const api = getApi()
  let url: string | null | undefined = $state()

  onMount(() => {
    const { connection } = navigator as { connection?: { saveData?: boolean } }
    if (prefersReducedMotion.current || connection?.saveData || !api.reachability.online) return
    const timer = setTimeout(find, delayMs)
    return () => clearTimeout(timer)
  })

  async function find(): Promise<void> {
    // Without a clip the picture stays, which needs no message.
    const data = await api.fetch(PreviewClipDocument, { id: workId }).catch(() => undefined)
    url = data?.work?.previewUrl
  }

  /** A video that is merely removed goes on downloading. */
  function release(video: HTMLVideoElement): () => void {
    return () => {
      video.removeAttribute('src')
      video.load()
    }
  }

  function finish(): void {
    playing = false
  }
</script>

{#if url}
  <video
    src={url}
    class:playing
    muted
    autoplay
    playsinline
    disablepictureinpicture
    disableremoteplayback
    aria-hidden="true"
    onplaying={() => (playing = true)}
    onended={finish}
    onerror={finish}
    {@attach release}
  ></video>
{/if}

<style>
  video {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    object-fit: cover;
    opacity: 0;
    pointer-events: none;
    transition: opacity 400ms;
  }
  .playing {
    opacity: 1;
  }
</style>
