import type { AncestorsFragment, WorkCardFragment, WorkKind, WorkNameFragment } from '../api/generated/graphql.ts'
import { formatTimeLeft, joinFacts } from './units.ts'

type Watched = Pick<WorkCardFragment, 'duration' | 'progress'> & { kind?: WorkKind }
type Placed = Pick<WorkCardFragment, 'kind' | 'number' | 'endNumber'> & AncestorsFragment

export const KIND_NAMES: Record<WorkKind, string> = {
  MOVIE: 'Film',
  SERIES: 'Show',
  SEASON: 'Season',
  EPISODE: 'Episode',
  VIDEO: 'Video',
  EXTRA: 'Extra',
  ARTIST: 'Artist',
  ALBUM: 'Album',
  TRACK: 'Track',
  AUDIOBOOK: 'Audiobook',
  GALLERY: 'Gallery',
  PHOTO: 'Photo',
  CHANNEL: 'Live channel',
}

/** Whether its poster is a still from the video, and so belongs in a wide box. */
export function isStill(work: Pick<WorkCardFragment, 'kind'>): boolean {
  return work.kind === 'EPISODE' || work.kind === 'EXTRA'
}

/** Whether it belongs to the audio player, or holds what does. */
export function isAudio({ kind }: Pick<WorkCardFragment, 'kind'>): boolean {
  return kind === 'ARTIST' || kind === 'ALBUM' || kind === 'TRACK' || kind === 'AUDIOBOOK'
}

export function hasSquareCover(work: Pick<WorkCardFragment, 'kind'>): boolean {
  return isAudio(work) || work.kind === 'GALLERY' || work.kind === 'PHOTO'
}

/** Whether playing it would resume, which a track never does. */
export function isUnderway({ kind, progress }: Watched): boolean {
  return kind !== 'TRACK' && progress !== null && progress.position > 0 && !progress.completed
}

export function fractionWatched(work: Watched): number | undefined {
  if (!isUnderway(work) || !work.progress || !work.duration) return undefined
  return Math.min(1, work.progress.position / work.duration)
}

export function timeLeft(work: Watched): string | undefined {
  if (!isUnderway(work) || !work.progress || !work.duration) return undefined
  return formatTimeLeft(work.duration - work.progress.position)
}

/** Such as "3", or "3–4" for a file that holds two episodes. */
export function episodeNumber({ number, endNumber }: Pick<Placed, 'number' | 'endNumber'>): string | undefined {
  if (number === null) return undefined
  return endNumber !== null && endNumber > number ? `${number}–${endNumber}` : String(number)
}

/** Such as "S1 E3". */
export function episodeCode(work: Placed): string | undefined {
  const episode = episodeNumber(work)
  if (work.kind !== 'EPISODE' || episode === undefined) return undefined
  const season = work.parent?.kind === 'SEASON' ? work.parent.number : null
  return season === null ? `E${episode}` : `S${season} E${episode}`
}

/** The series of an episode or season, or the film of an extra. */
export function topAncestor(work: AncestorsFragment): WorkNameFragment | null {
  return work.parent?.parent ?? work.parent
}

/** The line under a title: the series of an episode, the artist or the author, or else the year and kind. */
export function describeWork(work: Placed & Pick<WorkCardFragment, 'year'> & { byline?: string | null }): string {
  if (work.kind === 'TRACK') return joinFacts(work.byline, work.parent?.title)
  if (work.byline && isAudio(work)) return work.byline
  const ancestor = topAncestor(work)
  return ancestor ? joinFacts(episodeCode(work), ancestor.title) : joinFacts(work.year, KIND_NAMES[work.kind])
}
