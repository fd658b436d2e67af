// Brings one film or series up to date, asking TMDb only for what is due.
import type { Transaction } from '../../../db/database.ts'
import type { Work, WorkFacts } from '../../../db/models.ts'
import type { Foundations } from '../../../foundations.ts'
import type { TmdbAccess } from '../../../tmdb/client.ts'
import { inBatches } from '../../batches.ts'
import { announceWork } from '../../changes.ts'
import { identifyIn } from '../../scan/placement.ts'
import { type Facts, factsFrom, resolveFacts } from '../../works/facts.ts'
import { refreshWorks } from '../../works/refresh.ts'
import { joinEpisodes } from '../values.ts'
import { type Answer, forgetAnswers, isDue, storeAnswer } from './answers.ts'
import { Catalogue } from './catalogue.ts'
import { EpisodeGuide } from './episodes.ts'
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

/** What is known of a work without an automatic match. */
function ownFacts(work: WorkWithFacts): Facts {
  return resolveFacts(work.facts.filter((layer) => layer.origin !== 'PROVIDER'))
}

/** Returns the work's id at TMDb, if it has one. */
async function updateMatch(context: LookUp): Promise<string | undefined> {
  const { catalogue, language, work } = context
  const origin = layerOf(work, 'CHOSEN') ? 'CHOSEN' : 'PROVIDER'
  const knownId = factsFrom(work.facts, origin).ids?.tmdb
  const isCatalogued = work.category !== 'COURSES' && work.category !== 'OTHER'
  if (origin === 'CHOSEN' ? knownId === undefined : !isCatalogued) return undefined

  const wanted = ownFacts(work)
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
  const guide = new EpisodeGuide(catalogue, seriesId)
  for (const season of seasons) {
    const answers: Answer[] = []
    for (const part of [season, ...season.children]) {
      const place = part.number === null ? [ownFacts(part).releaseDate] : [part.number, part.endNumber]
      const question = [language, seriesId, season.number, ...place].join()
      if (!isDue(layerOf(part, 'PROVIDER'), question, Date.now())) continue
      const facts = await (part === season
        ? factsOfSeason(guide, season)
        : factsOfEpisode(context, guide, season, part))
      answers.push({ workId: part.id, origin: 'PROVIDER', question, facts })
    }
    for (const batch of inBatches(answers, 25)) {
      await write(context, async (tx) => {
        for (const answer of batch) await storeAnswer(tx, answer)
        return batch.map((answer) => answer.workId)
      })
    }
  }
}

async function factsOfSeason(guide: EpisodeGuide, { number }: Work): Promise<Facts> {
  const reply = number === null ? null : await guide.season(number)
  return reply === null ? {} : seasonFacts(reply)
}

async function factsOfEpisode(context: LookUp, guide: EpisodeGuide, season: Work, work: WorkWithFacts): Promise<Facts> {
  const { number, endNumber } = work
  const { releaseDate: date = null, title = '' } = ownFacts(work)
  const countsFromStart = season.number === 1 && (await namesNoSeason(context, work))
  const held = await guide.find({ season: season.number, number, endNumber, countsFromStart, date, title })
  return joinEpisodes(held.map(episodeFacts))
}

/** Such an episode is filed under season 1, however high its number. */
async function namesNoSeason({ foundations }: LookUp, { id: workId }: Work): Promise<boolean> {
  const where = { workId, inDataFolder: false }
  const files = await foundations.db.read.mediaFile.findMany({ where, include: { source: true } })
  return files.some((file) => identifyIn(file.source, file.path).season === null)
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
