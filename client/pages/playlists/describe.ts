import type { PlaylistFragment, PlaylistKind } from '../../api/generated/graphql.ts'
import { formatCount, joinFacts } from '../../format/units.ts'
import { pageHref } from '../../links.ts'

export const KIND_NAMES: Record<PlaylistKind, string> = { PLAYLIST: 'Playlist', COLLECTION: 'Collection' }

export function playlistHref(playlist: { id: string }): string {
  return pageHref(`/lists/${playlist.id}`)
}

/** Such as "Playlist · 12 titles · Shared". */
export function describePlaylist({ kind, items, shared, mine }: PlaylistFragment): string {
  const sharing = mine ? 'Shared' : 'Shared with you'
  return joinFacts(KIND_NAMES[kind], formatCount(items.totalCount, 'title'), shared && sharing)
}
