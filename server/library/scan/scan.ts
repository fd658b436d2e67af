// Orders the phases of a scan: walk, compare, follow moves, mark what vanished, then read and write the rest.
import type { Transaction } from '../../db/database.ts'
import type { Source } from '../../db/models.ts'
import { VelourError } from '../../errors.ts'
import type { Foundations } from '../../foundations.ts'
import type { JobInputs, JobRun } from '../../jobs/job.ts'
import { throwIfUnreachable, Unreachable } from '../../sources/unreachable.ts'
import { queueThumbnails } from '../artwork/thumbnails.ts'
import { withItsRelease } from '../audio/folders.ts'
import { Releases } from '../audio/releases.ts'
import { inBatches } from '../batches.ts'
import { catalogueOf } from '../catalogue/catalogues.ts'
import { scanCatalogue } from '../catalogue/scan.ts'
import { fileChannel, retireChannel } from '../live/channel-work.ts'
import { NfoReader } from '../metadata/nfo/reader.ts'
import { queueLookUps } from '../metadata/tmdb/settings.ts'
import { listNewPages } from '../photos/pages.ts'
import { followRenamedFolders } from '../photos/renamed-folders.ts'
import { attachStills } from '../photos/stills.ts'
import { notePlaylistFiles } from '../playlists/files.ts'
import { type Change, type Comparison, compare, type KnownFile, loadKnownFiles } from './compare.ts'
import type { ScanTarget } from './medium.ts'
import { couldBeMoves, loadDisplaced, matchMoves } from './moves.ts'
import { identifyIn } from './placement.ts'
import { ScanProgress } from './progress.ts'
import { leaveOffline, walkIfOnline } from './reach.ts'
import { ReadAhead } from './read-ahead.ts'
import { type ReadFile, readFiles } from './read.ts'
import { type Filing, refile } from './refile.ts'
import { reuniteWithCopies } from './reunite.ts'
import { scopeOf } from './scope.ts'
import { isFresh, settle } from './settle.ts'
import { sidecarsTag } from './sidecars.ts'
import type { Walk } from './walk.ts'
import { markMissing, writeFiles } from './write.ts'

// A small first batch puts posters on the screen at once.
const FIRST_BATCH = 12
// What was read of a batch is lost when a remote fails.
const REMOTE_BATCH = 24
// With headers read ahead, flushing each commit is a large part of what is left.
const READ_AHEAD_BATCH = 300
// Each move takes several queries, and nobody else can write meanwhile.
const MOVES_AT_ONCE = 20

interface Scan extends ScanTarget {
  foundations: Foundations
  progress: ScanProgress
  filing: Filing
  /** Why files were passed over that a remote would not hand over, although it is well. */
  passedOver: string[]
}

export async function runScan(foundations: Foundations, input: JobInputs['SCAN'], run: JobRun): Promise<void> {
  const source = await foundations.db.read.source.findUnique({ where: { id: input.sourceId } })
  if (!source?.enabled) return
  if (source.category === 'LIVE') return fileChannel(foundations, source)
  await retireChannel(foundations, source.id)

  const catalogue = await catalogueOf(source)
  const ahead = source.kind === 'LOCAL' ? new ReadAhead(source) : undefined
  const scanning = catalogue
    ? scanCatalogue(foundations, source, catalogue, { run, retryUnreadable: input.retryUnreadable })
    : scanFiles(foundations, source, input, run, ahead).finally(() => ahead?.close())
  await scanning.catch((error: unknown) => {
    if (!(error instanceof Unreachable) || run.signal.aborted) throw error
    return leaveOffline(foundations, source, error)
  })
}

async function scanFiles(
  foundations: Foundations,
  source: Source,
  input: JobInputs['SCAN'],
  run: JobRun,
  ahead: ReadAhead | undefined,
): Promise<void> {
  const { db, storages, ffmpeg } = foundations
  const { retryUnreadable = false, reidentify = false } = input
  const walksAll = source.recursive && (input.paths === null || !source.online)
  const storage = storages.of(source).forJob(run.signal, { walksAll })
  const nfos = new NfoReader(storage, foundations.log)
  const target = { source, storage, nfos, releases: new Releases(db), ffmpeg, ahead, signal: run.signal }
  const progress = new ScanProgress(run)
  const filing = { sourceId: source.id, startedAt: new Date(), reidentify, moving: new Set<string>() }
  const scope = scopeOf(input.paths?.map(withItsRelease) ?? null)
  const walk = await walkIfOnline(foundations, target, scope, (files) => {
    progress.walked(files)
    if (source.scannedAt === null) ahead?.expect(files)
  })
  if (walk === null) return

  const scan = { ...target, foundations, progress, filing, passedOver: [] }
  const known = await loadKnownFiles(db, source.id, walk.scope)
  const comparison = await findChanges(
    scan,
    walk,
    known,
    (file) => reidentify || (retryUnreadable && file.problem !== null),
  )
  const changes = comparison.changes.filter((change) => !isSample(source, change))
  progress.startReading(changes.length)
  const unmoved = await followMoves(scan, { ...comparison, changes })
  for (const ids of inBatches(comparison.vanished.map((file) => file.id))) {
    await write(scan, (tx) => reuniteWithCopies(tx, ids))
  }
  await addFiles(scan, unmoved)
  await attachStills(foundations, source.id, changes)
  await listNewPages(foundations, scan, (done, total) => progress.listedComics(done, total))
  await notePlaylistFiles(db, source.id, walk)

  await db.write((tx) => tx.source.updateMany({ where: { id: source.id }, data: { scannedAt: new Date() } }))
  if (changes.length === 0) return
  await queueLookUps(foundations)
  await queueThumbnails(foundations.jobs, source)
  reportPassedOver(scan)
}

function reportPassedOver({ passedOver }: Scan): void {
  if (passedOver.length === 0) return
  const count = passedOver.length === 1 ? 'One file was' : `${passedOver.length} files were`
  throw new VelourError('BAD_REPLY', `${count} left for the next scan. ${passedOver[0]}`)
}

/** The files that have changed, and those that belong elsewhere now because their neighbours have. */
async function findChanges(
  scan: Scan,
  walk: Walk,
  known: KnownFile[],
  readAgain: (file: KnownFile) => boolean,
): Promise<Comparison> {
  const comparison = compare(walk, known, readAgain)
  const displaced = await scan.releases.survey(scan, walk.files, comparison)
  if (displaced.size === 0) return comparison
  return compare(walk, known, (file) => readAgain(file) || displaced.has(file.path))
}

function isSample(source: Source, { found }: Change): boolean {
  return found.medium === 'video' && /sample/i.test(found.path) && identifyIn(source, found.path).sample
}

/** Settles what became of every known file, and returns the changes that are left to read. */
async function followMoves(scan: Scan, comparison: Comparison): Promise<Change[]> {
  const displaced = await loadDisplaced(scan.foundations.db, comparison)
  const suspects = couldBeMoves(comparison.changes, displaced)
  const files: ReadFile[] = []
  for (const batch of inBatches([...suspects])) files.push(...(await readSettled(scan, batch)))
  const moves = matchMoves(files, displaced)

  // Everything that left its place is missing until it is found again, so that names can be swapped or reused.
  const movedIds = new Set(moves.map((move) => move.fileId))
  const left = moves.flatMap(({ fileId, to }) => (to.known?.id === fileId ? [] : [fileId, to.known?.id ?? fileId]))
  for (const batch of inBatches([...new Set([...comparison.vanished.map((file) => file.id), ...left])])) {
    await write(scan, (tx) => markMissing(tx, scan.source.id, batch))
  }
  await followRenamedFolders(scan.foundations.db, moves)
  for (const fileId of movedIds) scan.filing.moving.add(fileId)
  for (const batch of inBatches(moves, MOVES_AT_ONCE)) {
    await write(scan, async (tx) => {
      for (const { fileId, to } of batch) {
        const redescribed = to.known?.id === fileId && hasNewSidecars(to)
        await refile(tx, redescribed ? anew(scan) : scan.filing, fileId, to)
      }
    })
  }

  // A path whose row has moved away now holds a new file.
  const detach = <File extends Change>(file: File): File =>
    file.known && movedIds.has(file.known.id) ? { ...file, known: null } : file
  const moved = new Set<ReadFile>(moves.map((move) => move.to))
  for (const batch of inBatches(files.filter((file) => !moved.has(file)))) await store(scan, batch.map(detach))
  return comparison.changes.filter((change) => !suspects.has(change)).map(detach)
}

async function addFiles(scan: Scan, changes: Change[]): Promise<void> {
  const fresh = changes.filter(isFresh)
  const old = changes.filter((change) => !isFresh(change))
  const isReadAhead = scan.ahead?.begin(videosAmong(old))
  const localBatch = isReadAhead ? READ_AHEAD_BATCH : undefined
  const rest = inBatches(old.slice(FIRST_BATCH), scan.storage.remote ? REMOTE_BATCH : localBatch)
  for (const batch of [...inBatches(old.slice(0, FIRST_BATCH)), ...rest, ...inBatches(fresh)]) {
    await store(scan, await readSettled(scan, batch))
  }
  scan.ahead?.close()
}

function videosAmong(changes: Change[]): string[] {
  return changes
    .filter(({ found }) => found.medium === 'video' && found.problem === null)
    .map(({ found }) => found.path)
}

async function readSettled(scan: Scan, changes: Change[]): Promise<ReadFile[]> {
  // An object appears in a bucket only once it is whole.
  const { ready, growing } =
    scan.source.kind === 'S3' ? { ready: changes, growing: [] } : await settle(scan.storage, changes, scan.signal)
  const later = growing.map((change) => change.found.path)
  if (later.length > 0) scan.foundations.events.emit('filesGrowing', scan.source.id, later)
  const files = await readFiles(scan, ready, (path, { message }) => scan.passedOver.push(`${path}: ${message}`))
  scan.progress.read(changes.length)
  return files
}

function store(scan: Scan, files: ReadFile[]): Promise<void> {
  const redescribed = files.filter(hasNewSidecars)
  const others = files.filter((file) => !redescribed.includes(file))
  return write(scan, async (tx) => {
    for (const batch of inBatches(others)) await writeFiles(tx, scan.filing, batch)
    for (const batch of inBatches(redescribed)) await writeFiles(tx, anew(scan), batch)
  })
}

function hasNewSidecars({ known, found }: Change): boolean {
  return known !== null && known.sidecarsTag !== sidecarsTag(found.sidecars)
}

/** A file that an NFO placed goes back to what its name says when the NFO is deleted. */
function anew({ filing }: Scan): Filing {
  return { ...filing, reidentify: true }
}

async function write(scan: Scan, change: (tx: Transaction) => Promise<void>): Promise<void> {
  const { foundations, source, storage, signal } = scan
  signal.throwIfAborted()
  throwIfUnreachable(storage.failure())
  await foundations.db.write(change)
  foundations.events.emit('libraryChanged', source.id)
  // The driver is synchronous, so without this a run of writes would keep every request waiting.
  await new Promise(setImmediate)
}
