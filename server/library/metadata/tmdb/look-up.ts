// Brings one film or series up to date, asking TMDb only for what is due.
import type { Transaction } from '../../../db/database.ts'
import type { Work, WorkFacts } from '../../../db/models.ts'
import type { Foundations } from '../../../foundations.ts'
import type { TmdbAccess } from '../../../tmdb/client.ts'
import type { Season } from '../../../tmdb/replies.ts'
import { inBatches } from '../../batches.ts'
import { announceWork } from '../../changes.ts'
import { type Facts, factsFrom, resolveFacts } from '../../works/facts.ts'
import { refreshWorks } from '../../works/refresh.ts'
import { joinEpisodes } from '../values.ts'
import { type Answer, forgetAnswers, isDue, storeAnswer } from './answers.ts'
import { Catalogue } from './catalogue.ts'
import { episodeFacts, seasonFacts } from './facts.ts'

export type WorkWithFacts = Work & { facts: WorkFacts[] }

interface LookUp {
  foundations: Foundations
  catalogue: Catalogue
  language: string
  work: WorkWithFacts
}

export async function lookUp(foundations: Foundations, access: TmdbAccess, work: WorkWithFacts): Promise<void> {
  const catalogue = new Catalogue(foundations.tmdb, access, work.kind)
  const context = { foundations, catalogue, language: access.language, work }
  const tmdbId = await updateMatch(context)
  if (tmdbId !== undefined && work.kind === 'SERIES') await updateSeasons(context, tmdbId)
}

function layerOf(work: { facts: WorkFacts[] }, origin: Answer['origin']): WorkFacts | undefined {
  return work.facts.find((layer) => layer.origin === origin)
}

/** Returns the work's id at TMDb, if it has one. */
async function updateMatch(context: LookUp): Promise<string | undefined> {
  const { catalogue, language, work } = context
  const origin = layerOf(work, 'CHOSEN') ? 'CHOSEN' : 'PROVIDER'
  const knownId = factsFrom(work.facts, origin).ids?.tmdb
  const isCatalogued = work.category !== 'COURSES' && work.category !== 'OTHER'
  if (origin === 'CHOSEN' ? knownId === undefined : !isCatalogued) return undefined

  const wanted = resolveFacts(work.facts.filter((layer) => layer.origin !== 'PROVIDER'))
  const { title, year, ids } = wanted
  const question =
    origin === 'CHOSEN' ? language : JSON.stringify([language, title, year, ids?.tmdb, ids?.imdb, ids?.tvdb])
  const layer = layerOf(work, origin)
  if (!isDue(layer, question, Date.now())) return knownId

  // A refresh keeps its match, even if a search would be less sure today.
  const keptId = origin === 'CHOSEN' || layer?.via === question ? knownId : undefined
  const found = keptId === undefined ? await catalogue.match(wanted) : await catalogue.details(keptId)
  const facts = found ?? (origin === 'CHOSEN' ? { ids: { tmdb: knownId } } : {})
  await write(context, async (tx) => {
    const stale = knownId === facts.ids?.tmdb ? [work.id] : await forgetAnswers(tx, work.id)
    await storeAnswer(tx, { workId: work.id, origin, question, facts })
    return stale
  })
  return facts.ids?.tmdb
}

async function updateSeasons(context: LookUp, seriesId: string): Promise<void> {
  const { foundations, catalogue, language, work } = context
  const seasons = await foundations.db.read.work.findMany({
    where: { parentId: work.id, kind: 'SEASON', present: true },
    include: { facts: true, children: { where: { kind: 'EPISODE', present: true }, include: { facts: true } } },
  })
  for (const season of seasons) {
    if (season.number === null) continue
    const questionFor = (part: Work): string => [language, seriesId, season.number, part.number, part.endNumber].join()
    const parts = [season, ...season.children]
    const due = parts.filter((part) => isDue(layerOf(part, 'PROVIDER'), questionFor(part), Date.now()))
    if (due.length === 0) continue

    const reply = await catalogue.season(seriesId, season.number)
    for (const batch of inBatches(due, 25)) {
      await write(context, async (tx) => {
        for (const part of batch) {
          const facts = reply === null ? {} : factsOfPart(part, reply)
          await storeAnswer(tx, { workId: part.id, origin: 'PROVIDER', question: questionFor(part), facts })
        }
        return batch.map((part) => part.id)
      })
    }
  }
}

function factsOfPart({ kind, number, endNumber }: Work, season: Season): Facts {
  if (kind === 'SEASON') return seasonFacts(season)
  if (number === null) return {}
  const held = season.episodes.filter(({ episode_number: at }) => at >= number && at <= (endNumber ?? number))
  return joinEpisodes(held.map(episodeFacts))
}

/** Writes nothing if an admin has changed the match while TMDb was being asked. */
async function write({ foundations, work }: LookUp, change: (tx: Transaction) => Promise<string[]>): Promise<void> {
  const choiceIn = (layers: WorkFacts[]): string | undefined =>
    layerOf({ facts: layers }, 'CHOSEN') && (factsFrom(layers, 'CHOSEN').ids?.tmdb ?? 'none')
  await foundations.db.write(async (tx) => {
    const layers = await tx.workFacts.findMany({ where: { workId: work.id, origin: 'CHOSEN' } })
    if (choiceIn(layers) === choiceIn(work.facts)) await refreshWorks(tx, await change(tx))
  })
  await announceWork(foundations, work.id)
}
