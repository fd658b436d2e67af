// The tab keeps its view of a pass, so that a reload does not use up another.
import type { GuestViewFragment } from '../../api/generated/graphql.ts'

function keyOf(passToken: string): string {
  return `velour-guest-view:${passToken}`
}

export function keptView(passToken: string): GuestViewFragment | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(keyOf(passToken)) ?? '') as GuestViewFragment
  } catch {
    return undefined
  }
}

export function keepView(passToken: string, view: GuestViewFragment | undefined): void {
  try {
    if (view) sessionStorage.setItem(keyOf(passToken), JSON.stringify(view))
    else sessionStorage.removeItem(keyOf(passToken))
  } catch {
    // Where storage is blocked, the view lasts until the page is left.
  }
}
