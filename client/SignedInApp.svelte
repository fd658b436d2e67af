<script lang="ts">
  import { createRouter, Router, type Routes } from 'sv-router'
  import { tick, untrack } from 'svelte'
  import { getApi } from './api/api.svelte.ts'
  import { LibraryChangedDocument, type UserFragment } from './api/generated/graphql.ts'
  import { setViewer } from './api/viewer.ts'
  import { BASE_PATH } from './base-url.ts'
  import { pageHref } from './links.ts'
  import { Listening, setListening } from './listening/listening.svelte.ts'
  import { Navigation, setNavigation } from './navigation.ts'
  import { Downloads, setDownloads } from './offline/downloads/downloads.svelte.ts'
  import { startAtDownloadsIfOffline } from './offline/downloads/start-offline.ts'
  import { SavedGalleries, setSavedGalleries } from './offline/galleries/galleries.svelte.ts'
  import { setUploading, Uploading } from './pages/upload/uploading.svelte.ts'
  import { setStage, Stage } from './player/stage.svelte.ts'
  import { routes } from './routes.ts'
  import { ChunkRecovery } from './shell/chunk-recovery.ts'
  import { PicturePause } from './shell/picture-pause.ts'
  import { ScrollMemory } from './shell/scroll-memory.ts'
  import { underBasePath } from './shell/under-base-path.ts'
  import { followTheme } from './styles/theme.svelte.ts'

  let { viewer }: { viewer: UserFragment } = $props()

  // The set-up link has done its work.
  if (location.pathname === pageHref('/set-up')) history.replaceState(null, '', pageHref('/'))

  const api = getApi()
  api.actFor(untrack(() => viewer.id))
  const scroll = new ScrollMemory()
  const recovery = new ChunkRecovery()
  const pictures = new PicturePause()
  const router = createRouter<Routes>(
    underBasePath(BASE_PATH, {
      ...routes,
      hooks: {
        beforeLoad(page): void {
          recovery.headFor(page)
          pictures.begin(page.pathname)
        },
        afterLoad(): void {
          scroll.restore()
          void tick().then(() => pictures.end())
        },
      },
    }),
  )
  const navigation = setNavigation(new Navigation(router, scroll))
  const downloads = setDownloads(
    new Downloads(
      api,
      untrack(() => viewer.id),
    ),
  )
  const galleries = setSavedGalleries(
    new SavedGalleries(
      api,
      untrack(() => viewer.id),
    ),
  )
  void startAtDownloadsIfOffline([...downloads.all, ...galleries.all], navigation)
  setViewer(() => viewer)
  const stage = new Stage()
  setStage(stage)
  const listening = setListening(new Listening(untrack(() => viewer.id)))
  const uploading = setUploading(new Uploading())
  followTheme(() => navigation.path.startsWith('/watch/'))

  $effect(() => scroll.watch())
  $effect(() => recovery.watch())
  $effect(() => api.subscribe(LibraryChangedDocument, () => api.refresh()))

  function refreshWhenSeen(): void {
    if (document.visibilityState === 'visible') api.refresh()
  }

  /** The router takes every click that reaches the window, even one meant to open a new tab. */
  function leaveModifiedClickToBrowser(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) event.stopPropagation()
  }
</script>

<svelte:document onvisibilitychange={refreshWhenSeen} onclick={leaveModifiedClickToBrowser} />

<Router />
{#if uploading.queue}
  {#await import('./pages/upload/UploadNotice.svelte') then { default: UploadNotice }}<UploadNotice />{/await}
{/if}
{#if stage.View}<stage.View {stage} />{/if}
{#if listening.View}<listening.View />{/if}
