import { scrollY } from 'svelte/reactivity/window'

const NEAR_TOP_PX = 120

/** Lists take in new works only here, so that nothing moves under someone who is browsing further down. Reactive. */
export function isNearTop(): boolean {
  return (scrollY.current ?? 0) < NEAR_TOP_PX
}
