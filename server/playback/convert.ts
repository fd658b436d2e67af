import fs from 'node:fs/promises'
import path from 'node:path'
import { requireAdmin, type Viewer } from '../accounts/viewer.ts'
import { newId } from '../db/ids.ts'
import { notFound, VelourError } from '../errors.ts'
import type { Foundations } from '../foundations.ts'
import type { JobInputs, JobRun, LiveJob } from '../jobs/job.ts'
import { videoColumns } from '../library/scan/read.ts'
import { refreshWorks } from '../library/works/refresh.ts'
import { isUsable } from '../library/works/versions.ts'
import type { FfmpegProgress } from '../media/ffmpeg-report.ts'
import { readVideo } from '../media/header.ts'
import { convertedStorage, type FileWithSource } from '../sources/storages.ts'
import { probeFile } from './analysis.ts'
import { convertArguments } from './convert-arguments.ts'
import { findPresent } from './present-file.ts'

export async function convertFile({ db, jobs }: Foundations, viewer: Viewer, fileId: string): Promise<LiveJob> {
  requireAdmin(viewer)
  const file = await db.read.mediaFile.findUnique({ where: { id: fileId }, include: { work: true } })
  if (file === null) throw notFound('file')
  if (file.work === null || !isUsable(file)) {
    throw new VelourError('UNREADABLE_MEDIA', file.problem ?? 'The file is missing, so it cannot be converted.')
  }
  if (file.inDataFolder) throw new VelourError('BAD_INPUT', 'This file is already a converted copy.')
  return jobs.add({
    kind: 'TRANSCODE',
    input: { fileId },
    title: `Convert ${file.work.title} for the web`,
    subject: fileId,
  })
}

/** Writes under a temporary name, so that a half-written copy is never seen. */
export async function runConversion(
  foundations: Foundations,
  { fileId }: JobInputs['TRANSCODE'],
  run: JobRun,
): Promise<void> {
  const { db, folders } = foundations
  const original = await db.read.mediaFile.findUnique({ where: { id: fileId }, include: { source: true } })
  if (original === null) throw notFound('file')

  const name = `${fileId}.mp4`
  const unfinished = path.join(folders.temporary, name)
  try {
    await encode(foundations, original, unfinished, run)
    run.report({ stage: 'Saving', progress: 1 })
    await flush(unfinished)
    await fs.rename(unfinished, path.join(folders.converted, name))
    await addCopy(foundations, fileId, name)
  } finally {
    await fs.rm(unfinished, { force: true })
  }
}

async function encode(foundations: Foundations, original: FileWithSource, output: string, run: JobRun): Promise<void> {
  run.report({ stage: 'Reading the file', progress: 0 })
  const { storage, path: file, row } = await findPresent(foundations, original)
  const probe = await probeFile(foundations, row)
  if (probe.video === null) throw new VelourError('UNREADABLE_MEDIA', 'The file holds no video.')

  function onProgress({ seconds, speed }: FfmpegProgress): void {
    run.report({
      stage: 'Converting',
      progress: probe.duration ? Math.min(1, seconds / probe.duration) : null,
      speed: speed === null ? undefined : { value: speed, unit: 'TIMES_REAL_TIME' },
    })
  }
  await foundations.ffmpeg.run({
    input: await storage.ffmpegInput(file),
    outputOptions: convertArguments(probe, probe.video),
    output,
    signal: run.signal,
    background: true,
    onProgress,
  })
}

async function flush(file: string): Promise<void> {
  const handle = await fs.open(file, 'r+')
  await handle.sync().finally(() => handle.close())
}

async function addCopy({ db, folders, ffmpeg, events }: Foundations, originalId: string, name: string): Promise<void> {
  const storage = convertedStorage(folders)
  const columns = { ...(await storage.stat(name)), ...videoColumns(await readVideo(ffmpeg, { storage, path: name })) }
  const copy = await db.write(async (tx) => {
    // Read again, since a scan may have moved the original meanwhile.
    const original = await tx.mediaFile.findUnique({ where: { id: originalId } })
    if (original === null) return null
    const { sourceId, workId, part } = original
    const label = original.label === null ? 'Web' : `${original.label} (web)`
    const data = {
      ...columns,
      sourceId,
      workId,
      part,
      label,
      originalId,
      path: name,
      inDataFolder: true,
      missing: false,
    }
    const earlier = await tx.mediaFile.findFirst({ where: { originalId, inDataFolder: true } })
    const id = earlier?.id ?? newId('MediaFile')
    await tx.mediaFile.upsert({ where: { id }, create: { id, ...data }, update: data })
    await refreshWorks(tx, [workId])
    return data
  })
  if (copy === null) await fs.rm(path.join(folders.converted, name), { force: true })
  else events.emit('libraryChanged', copy.sourceId)
}
