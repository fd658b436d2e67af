import { createSubscriber } from 'svelte/reactivity'

/** A `now` that makes those who read it run again each second. */
export function createClock(): { readonly now: number } {
  const subscribe = createSubscriber((update) => {
    const timer = setInterval(update, 1000)
    return () => clearInterval(timer)
  })
  return {
    get now(): number {
      subscribe()
      return Date.now()
    },
  }
}

/** A moment in the form that the API's DateTime takes. */
export function isoTime(milliseconds: number): string {
  return new Date(milliseconds).toISOString()
}
