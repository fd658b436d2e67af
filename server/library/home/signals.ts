// Each signal proposes works, with a strength from 0 to 1 and a reason. None looks at another's proposals.
import type { Viewer } from '../../accounts/viewer.ts'
import type { Database } from '../../db/database.ts'
import { groupBy } from '../batches.ts'
import type { Library } from '../memory.ts'
import { browsableWorks, ofKinds } from '../works/filters.ts'
import { findKeys } from '../works/order.ts'
import { reachOf } from '../works/reach.ts'
import { partsOf } from '../works/sets.ts'
import { nextUp } from './next-up.ts'
import { likenessesTo } from './similar.ts'
import { type Experience, TELLING_KINDS, topOf, WITH_ANCESTORS } from './taste.ts'

export type Signal = 'NEXT_EPISODE' | 'SIMILAR_VIEWERS' | 'GENRE_TASTE' | 'SIMILAR_WORK' | 'POPULAR'

export interface Proposal {
  workId: string
  signal: Signal
  /** Negative when it speaks against the work. */
  strength: number
  reason: string
}

const NEXT_EPISODES = 4
const SEEDS = 4
const FAVOURITE_GENRES = 3
const WORKS_OF_A_GENRE = 40
const OTHERS_RECALLED = 2000

export async function nextEpisodes(db: Database, viewer: Viewer): Promise<Proposal[]> {
  return (await nextUp(db, viewer, NEXT_EPISODES)).map(({ episode, series }, rank) => ({
    workId: episode.id,
    signal: 'NEXT_EPISODE',
    strength: 1 / (1 + rank / 4),
    reason: `Next in ${series.title}`,
  }))
}

export async function likeRecentOnes(library: Library, viewer: Viewer, experiences: Experience[]): Promise<Proposal[]> {
  const enjoyed = experiences.filter(({ weight }) => weight > 0).slice(0, SEEDS)
  const disliked = experiences.filter(({ weight }) => weight < 0).slice(0, SEEDS)
  const proposals: Proposal[] = []
  for (const { id, title, verdict, weight } of [...enjoyed, ...disliked]) {
    const reason = `Because you ${verdict === 'LIKED' ? 'liked' : 'watched'} ${title}`
    for (const { id: workId, score } of await likenessesTo(library, viewer, id)) {
      proposals.push({ workId, signal: 'SIMILAR_WORK', strength: (score * weight) / 2, reason })
    }
  }
  return proposals
}

export async function inFavouriteGenres(
  library: Library,
  viewer: Viewer,
  experiences: Experience[],
): Promise<Proposal[]> {
  const { db } = library
  const weights = new Map(experiences.slice(0, 300).map(({ id, weight }) => [id, weight]))
  const rows = await db.read.workGenre.findMany({ where: { workId: { in: [...weights.keys()] } } })
  const genres = [...groupBy(rows, (row) => row.key)]
    .map(([key, works]) => ({
      key,
      name: works[0]?.name,
      liking: sum(works.map((row) => weights.get(row.workId) ?? 0)),
    }))
    .filter(({ liking }) => liking > 0)
    .sort((one, other) => other.liking - one.liking)
    .slice(0, FAVOURITE_GENRES)

  const parts = partsOf(await reachOf(library, viewer, { kinds: ['MOVIE', 'SERIES'] }))
  const unseen = { id: { notIn: [...weights.keys()].sort() } }
  const proposals: Proposal[] = []
  for (const { key, name, liking } of genres) {
    const where = { AND: [{ genres: { some: { key } } }, unseen] }
    const best = await findKeys({ db, library, parts, where }, 'RATING', { after: null, take: WORKS_OF_A_GENRE })
    const share = liking / (genres[0]?.liking ?? liking)
    for (const [rating, workId] of best) {
      proposals.push({
        workId,
        signal: 'GENRE_TASTE',
        strength: share * (0.7 + 0.03 * Number(rating)),
        reason: `You enjoy ${name}`,
      })
    }
  }
  return proposals
}

/** For each other user, the films and series that they recently finished. Reasons never say who they are. */
export async function finishedByOthers(db: Database, viewer: Viewer): Promise<Set<string>[]> {
  const rows = await db.read.progress.findMany({
    where: {
      userId: { not: viewer.userId },
      completed: true,
      work: { ...ofKinds(TELLING_KINDS), ...browsableWorks(viewer) },
    },
    orderBy: { updatedAt: 'desc' },
    take: OTHERS_RECALLED,
    select: { userId: true, work: { select: WITH_ANCESTORS } },
  })
  return [...groupBy(rows, (row) => row.userId).values()].map((own) => new Set(own.map((row) => topOf(row.work).id)))
}

export function fromSimilarViewers(others: Set<string>[], experiences: Experience[]): Proposal[] {
  const enjoyed = experiences.filter(({ weight }) => weight > 0)
  return others.flatMap((finished) => {
    const shared = enjoyed.filter(({ id }) => finished.has(id))
    if (shared[0] === undefined) return []
    const strength = shared.length / Math.sqrt(enjoyed.length * finished.size)
    const reason = `Finished by others who watched ${shared[0].title}`
    return [...finished].map((workId) => ({ workId, signal: 'SIMILAR_VIEWERS' as const, strength, reason }))
  })
}

export function popular(others: Set<string>[]): Proposal[] {
  const finishers = groupBy(
    others.flatMap((finished) => [...finished]),
    (workId) => workId,
  )
  return [...finishers].map(([workId, users]) => ({
    workId,
    signal: 'POPULAR',
    strength: users.length / others.length,
    reason: 'Popular on this server',
  }))
}

export function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}
