<!-- @component A bottom bar on phones, and a side rail on wider screens. -->
<script lang="ts">
  import CircleUser from '@lucide/svelte/icons/circle-user'
  import Download from '@lucide/svelte/icons/download'
  import House from '@lucide/svelte/icons/house'
  import LayoutGrid from '@lucide/svelte/icons/layout-grid'
  import ListVideo from '@lucide/svelte/icons/list-video'
  import Wrench from '@lucide/svelte/icons/wrench'
  import { getViewer } from '../api/viewer.ts'
  import Mark from '../components/Mark.svelte'
  import { pageHref } from '../links.ts'
  import { getNavigation } from '../navigation.ts'
  import { placeOf } from './places.ts'

  const PLACES = [
    { path: '/', name: 'Home', icon: House },
    { path: '/library', name: 'Library', icon: LayoutGrid },
    { path: '/lists', name: 'Lists', icon: ListVideo, spare: true },
    { path: '/downloads', name: 'Downloads', icon: Download },
    { path: '/manage', name: 'Manage', icon: Wrench, forAdmins: true },
    { path: '/account', name: 'Account', icon: CircleUser },
  ]

  const navigation = getNavigation()
  const viewer = getViewer()
  const here = $derived(placeOf(navigation.path))
  const places = $derived(PLACES.filter((place) => !place.forAdmins || viewer().role === 'ADMIN'))
</script>

<nav aria-label="Main">
  <span class="mark"><Mark size={34} /></span>
  {#each places as place (place.path)}
    <a href={pageHref(place.path)} class:spare={place.spare} aria-current={here === place.path ? 'page' : undefined}>
      <span class="icon"><place.icon size={22} strokeWidth={1.9} aria-hidden="true" /></span>
      {place.name}
    </a>
  {/each}
</nav>

<style>
  nav {
    position: fixed;
    inset: auto 0 0;
    z-index: 10;
    display: flex;
    height: var(--bar-height);
    padding: 0 var(--space-2) var(--safe-bottom);
    border-top: 1px solid var(--color-line);
    background: var(--color-glass);
    backdrop-filter: blur(20px);
  }
  .mark {
    display: none;
  }
  a {
    display: grid;
    flex: 1;
    place-content: center;
    justify-items: center;
    border-radius: var(--radius-md);
    color: var(--color-text-muted);
    font-size: var(--text-xs);
    font-weight: 600;
    outline-offset: -2px;
  }
  a[aria-current] {
    color: var(--color-text);
  }
  @media (hover: hover) {
    a:hover {
      color: var(--color-text);
    }
  }
  .icon {
    padding: var(--space-1) var(--space-4);
    border-radius: var(--radius-full);
    transition: background var(--transition);
  }
  [aria-current] .icon {
    background: var(--color-accent-tint);
    color: var(--color-accent);
  }
  /* A phone has room for five. Home also leads to the lists. */
  @media (max-width: 44.99rem) {
    nav:has(a:nth-of-type(6)) .spare {
      display: none;
    }
    nav:has(a:nth-of-type(6)):has(.spare[aria-current]) a:first-of-type .icon {
      background: var(--color-accent-tint);
      color: var(--color-accent);
    }
  }
  @media (min-width: 45rem) {
    nav {
      inset: 0 auto 0 0;
      flex-direction: column;
      width: var(--rail-width);
      height: auto;
      padding: var(--safe-top) 0 calc(var(--safe-bottom) + var(--space-3)) var(--safe-left);
      border-top: 0;
      border-right: 1px solid var(--color-line);
      backdrop-filter: none;
    }
    a {
      flex: 0 1 4.5rem;
      gap: 2px;
    }
    a:last-child {
      margin-top: auto;
    }
  }
  @media (min-width: 45rem) and (min-height: 30rem) {
    .mark {
      display: block;
      margin: var(--space-6) auto var(--space-5);
    }
  }
</style>
