import { messageOf } from '../errors.ts'
import type { Foundations } from '../foundations.ts'
import { workThrough } from '../jobs/each.ts'
import type { JobInputs, JobRun } from '../jobs/job.ts'
import { USABLE_FILE } from '../library/works/versions.ts'
import { probeFile } from './analysis.ts'
import { findPresent } from './present-file.ts'

/** Runs ffprobe on the files that a scan read only the headers of, so that playing one need not wait for it. */
export async function runInspection(
  foundations: Foundations,
  { sourceId }: JobInputs['INSPECT'],
  run: JobRun,
): Promise<void> {
  const { db, log } = foundations
  const where = { sourceId, subtitleTracks: null, ...USABLE_FILE }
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
}
