import type { Viewer } from '../accounts/viewer.ts'
import { visibleFiles, visibleWorks } from '../accounts/visibility.ts'
import { notFound, VelourError } from '../errors.ts'
import type { Foundations } from '../foundations.ts'
import type { Probe } from '../media/probe.ts'
import type { FileWithSource } from '../sources/storages.ts'
import { type Capabilities, DEFAULT_CAPABILITIES } from './capabilities.ts'
import { canCutAt, decide, type Decision, type PlaybackMethod } from './decide.ts'
import { findPresent, type PresentFile } from './present-file.ts'
import { renditionNames } from './renditions.ts'
import type { StreamedFile } from './streamed-file.ts'
import type { Streamer } from './streamer.ts'
import { type Place, placeIn, versionsOf } from './versions.ts'

export interface PlaybackRequest {
  workId: string
  fileId?: string
  capabilities?: Capabilities
  /** Seconds on the work's timeline. */
  startAt?: number
}

export interface Playback {
  method: PlaybackMethod
  url: string
  /** The signed part of `url`, under which subtitles are served too. */
  grant: string
  probe: Probe
  /** The stream index of the audio track that is heard first. */
  audioIndex: number | null
  file: FileWithSource
  duration: number
  resumeAt: number
  offset: number
  totalDuration: number
  nextFileId: string | null
}

type Services = Foundations & { streamer: Streamer }

interface Candidate {
  place: Place<FileWithSource>
  present: PresentFile
  streamed: StreamedFile
  decision: Decision
}

export async function startPlayback(services: Services, viewer: Viewer, request: PlaybackRequest): Promise<Playback> {
  const places = await placesToStart(services, viewer, request)
  services.streamer.release(viewer)
  const candidate = await bestOf(services, places, request.capabilities ?? DEFAULT_CAPABILITIES)
  const { place, present, streamed } = candidate
  const decision = await confirmed(candidate)

  const renditions = renditionNames(decision, streamed.probe)
  const grant = await services.streamer.begin(viewer, present, renditions, place.position)
  const duration = streamed.probe.duration ?? place.file.duration ?? (await streamed.duration())
  return {
    method: decision.method,
    url: `/stream/${grant}/${decision.method === 'DIRECT' ? 'file' : 'index.m3u8'}`,
    grant,
    probe: streamed.probe,
    audioIndex: decision.audio?.index ?? null,
    file: place.file,
    duration,
    resumeAt: place.position,
    offset: place.offset,
    totalDuration: Math.max(place.totalDuration, place.offset + duration),
    nextFileId: place.next?.id ?? null,
  }
}

/** Where playback would start in each version that might be played. */
async function placesToStart(
  { db }: Services,
  viewer: Viewer,
  { workId, fileId, startAt }: PlaybackRequest,
): Promise<Place<FileWithSource>[]> {
  if (startAt !== undefined && startAt < 0) throw new VelourError('BAD_INPUT', '`startAt` cannot be negative.')
  const work = await db.read.work.findFirst({
    where: { AND: [{ id: workId }, visibleWorks(viewer)] },
    select: {
      files: { where: visibleFiles(viewer), include: { source: true }, orderBy: [{ missing: 'asc' }, { id: 'asc' }] },
      progress: { where: { userId: viewer.userId } },
    },
  })
  if (work === null) throw notFound('work')
  if (work.files.length === 0) throw new VelourError('BAD_INPUT', 'This work has no file of its own to play.')

  const [progress] = work.progress
  const position = startAt ?? (progress && !progress.completed ? progress.position : 0)
  const askedFirst = work.files.toSorted((a, b) => Number(b.id === fileId) - Number(a.id === fileId))
  const places = versionsOf(askedFirst).flatMap((parts) => placeIn(parts, position, fileId) ?? [])
  if (places.length === 0) throw notFound('file')
  return places
}

async function bestOf(services: Services, places: Place<FileWithSource>[], client: Capabilities): Promise<Candidate> {
  const outcomes = await Promise.allSettled(places.map((place) => examine(services, place, client)))
  const candidates = outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : []))
  const [best] = candidates.sort(byPreference)
  if (best === undefined) throw outcomes.find((outcome) => outcome.status === 'rejected')?.reason
  return best
}

async function examine(services: Services, place: Place<FileWithSource>, client: Capabilities): Promise<Candidate> {
  const { source, missing, problem, inDataFolder } = place.file
  if (!source.online && !inDataFolder)
    throw new VelourError('SOURCE_OFFLINE', `The source "${source.name}" is offline.`)
  if (missing) throw new VelourError('NOT_FOUND', 'The file is missing from its source.')
  if (problem !== null) throw new VelourError('UNREADABLE_MEDIA', `The file cannot be read: ${problem}`)

  const present = await findPresent(services, place.file)
  const streamed = await services.streamer.file(present)
  return { place, present, streamed, decision: decide(streamed.probe, client) }
}

/** One that plays directly, then one that need not be encoded, then the larger picture, then the preferred source. */
function byPreference(a: Candidate, b: Candidate): number {
  const cost = ({ decision }: Candidate): number => ['DIRECT', 'REMUX', 'TRANSCODE'].indexOf(decision.method)
  const pixels = ({ streamed: { probe } }: Candidate): number => (probe.video?.width ?? 0) * (probe.video?.height ?? 0)
  return cost(a) - cost(b) || pixels(b) - pixels(a) || b.place.file.source.priority - a.place.file.source.priority
}

/** Nobody waits for a file to be read through: until its keyframes are known, it is transcoded. */
async function confirmed({ streamed, decision }: Candidate): Promise<Decision> {
  if (decision.method !== 'REMUX') return decision
  const keyframes = await streamed.knownKeyframes()
  return keyframes !== null && canCutAt(keyframes, streamed.probe) ? decision : { ...decision, method: 'TRANSCODE' }
}
