import { messageOf } from '../errors.ts'
import type { Foundations } from '../foundations.ts'
import { workThrough } from '../jobs/each.ts'
import type { JobInputs, JobRun } from '../jobs/job.ts'
import { jobInputFor } from '../library/sources/scans.ts'
import { USABLE_FILE } from '../library/works/versions.ts'
import { probeFile } from '../library/analysis.ts'
import { convertWhatNeedsIt } from './convert/requests.ts'
import { findPresent } from './present-file.ts'
import { lackingPreviews } from './previews/make.ts'

/** Lists the streams of the files that a scan read only the headers of, so that playing one need not wait for it. */
export async function runInspection(
  foundations: Foundations,
  { sourceId, remote }: JobInputs['INSPECT'],
  run: JobRun,
): Promise<void> {
  const { db, log } = foundations
  // ffprobe would fetch megabytes of every file, so a remote one waits until it is played.
  if (remote) return queueFollowUps(foundations, sourceId, run.signal)
  // Of audio, only a book's chapters may need ffprobe.
  const book = { work: { kind: 'AUDIOBOOK' as const }, container: { not: 'mp3' } }
  const where = { sourceId, subtitleTracks: null, ...USABLE_FILE, OR: [{ videoCodec: { not: null } }, book] }
  const pending = await db.read.mediaFile.findMany({ where, select: { id: true } })
  await workThrough(run, 'Listing streams', pending, async ({ id }) => {
    const file = await db.read.mediaFile.findFirst({ where: { id, ...where }, include: { source: true } })
    if (file === null) return
    try {
      const { row } = await findPresent(foundations, file)
      const { subtitles } = await probeFile(foundations, row, { signal: run.signal, background: true })
      await db.write((tx) => tx.mediaFile.updateMany({ where: { id }, data: { subtitleTracks: subtitles.length } }))
    } catch (error) {
      log.debug({ fileId: id }, `Its streams could not be listed: ${messageOf(error)}`)
    }
  })
  await queueFollowUps(foundations, sourceId, run.signal)
}

async function queueFollowUps(foundations: Foundations, sourceId: string, signal: AbortSignal): Promise<void> {
  const { db, jobs } = foundations
  const source = await db.read.source.findFirst({ where: { id: sourceId, enabled: true, online: true } })
  if (source?.autoConvert) await convertWhatNeedsIt(foundations, source, signal)
  if (source?.makesPreviews && (await db.read.mediaFile.count({ where: lackingPreviews(sourceId) })) > 0) {
    await jobs.add({
      kind: 'PREVIEWS',
      input: jobInputFor(source),
      title: `Make previews for ${source.name}`,
      subject: sourceId,
    })
  }
}
