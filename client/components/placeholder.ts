import { thumbHashToApproximateAspectRatio, thumbHashToDataURL } from 'thumbhash'

export interface Placeholder {
  url: string
  aspectRatio: number
}

export function placeholderOf(thumbhash: string | null | undefined): Placeholder | undefined {
  if (!thumbhash) return undefined
  const bytes = Uint8Array.from(atob(thumbhash), (character) => character.charCodeAt(0))
  return { url: thumbHashToDataURL(bytes), aspectRatio: thumbHashToApproximateAspectRatio(bytes) }
}
