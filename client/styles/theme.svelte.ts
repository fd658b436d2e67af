import { onDestroy } from 'svelte'
import { MediaQuery } from 'svelte/reactivity'
import { PreferencesDocument } from '../api/generated/graphql.ts'
import { Query } from '../api/query.svelte.ts'

/** The script in index.html reads it, so that the first paint has the right colours. */
const STORAGE_KEY = 'velour-theme'

/** Keeps the page in the viewer's theme for as long as the calling component lives. */
export function followTheme(isInPlayer: () => boolean): void {
  const query = new Query(PreferencesDocument, () => ({}))
  const systemIsLight = new MediaQuery('prefers-color-scheme: light')
  const theme = $derived(query.data?.viewer?.preferences.theme)

  $effect(() => {
    if (!theme) return
    const isLight = theme === 'LIGHT' || (theme === 'SYSTEM' && systemIsLight.current)
    paint(isLight && !isInPlayer() ? 'light' : 'dark')
    withStorage((storage) => storage.setItem(STORAGE_KEY, theme))
  })
  onDestroy(() => withStorage((storage) => storage.removeItem(STORAGE_KEY)))
}

function paint(scheme: 'light' | 'dark'): void {
  const root = document.documentElement
  root.dataset.theme = scheme
  const background = getComputedStyle(root).getPropertyValue('--color-background')
  document.querySelector('meta[name=theme-color]')?.setAttribute('content', background)
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage)
  } catch {
    // With storage blocked, the theme arrives a moment after the first paint.
  }
}
