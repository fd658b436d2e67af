import type { HomeQuery, WideCardFragment } from '../../api/generated/graphql.ts'

export interface Feature {
  work: WideCardFragment
  reason: string
}

/** What the hero shows: whatever the viewer most likely came for. A new work does not displace `shownId` in a scan. */
export function chooseFeature(home: HomeQuery, shownId: string | undefined): Feature | undefined {
  if (home.continueWatching[0]) return { work: home.continueWatching[0], reason: 'Pick up where you left off' }
  if (home.nextUp[0]) return { work: home.nextUp[0], reason: 'Your next episode' }

  const recommended = home.recommendations.filter(({ work }) => work.reaction !== 'DISLIKE')
  const unwatched = home.works.nodes.filter((work) => !work.watched)
  const recent = unwatched.length > 0 ? unwatched : home.works.nodes
  const features = [...recommended, ...recent.map((work) => ({ work, reason: 'New in your library' }))]
  const shown = features.find(({ work }) => work.id === shownId)
  return shown ?? features.find(({ work }) => work.backdrop) ?? features[0]
}
