import { VelourError } from '../errors.ts'
import type { Foundations } from '../foundations.ts'
import type { RunOptions } from '../media/ffmpeg.ts'
import { probeMatroska } from '../media/matroska/probe.ts'
import { holdsPictures } from '../media/photos/outline.ts'
import { probe, type Probe } from '../media/probe.ts'
import { probeSchema } from '../media/probe-summary.ts'
import { askOwner } from '../sources/peer/files.ts'
import { isAtPeer } from '../sources/peer/peers.ts'
import type { FileWithSource } from '../sources/storages.ts'
import { peerProbeShape } from './peer-probe.ts'

/** A file's streams and chapters. They are read from it only the first time. */
export async function probeFile(foundations: Foundations, file: FileWithSource, options?: RunOptions): Promise<Probe> {
  // ffprobe takes an AVIF for a video, and a stream of it would hand a guest the original.
  if (holdsPictures(file)) throw new VelourError('BAD_INPUT', 'A picture or a comic cannot be played.')
  const { analyses } = foundations
  const stored = probeSchema.safeParse(await analyses.recall(file.fingerprint, 'probe'))
  if (stored.success) return stored.data

  async function learn(): Promise<Probe> {
    const found = await probeAnew(foundations, file, options)
    analyses.remember(file.fingerprint, { probe: found })
    return found
  }
  // Nobody else must depend on a process that is niced or may be cancelled.
  const isShared = !options?.background && !options?.signal && file.fingerprint !== null
  return isShared ? analyses.probeOnce(`${file.id}/${file.fingerprint}`, learn) : learn()
}

async function probeAnew(
  { storages, ffmpeg }: Foundations,
  file: FileWithSource,
  options?: RunOptions,
): Promise<Probe> {
  if (isAtPeer(file)) return askOwner(storages, file, 'probe', peerProbeShape, { signal: options?.signal })
  const { storage, path } = storages.locate(file)
  const plain = file.container === 'matroska' && !storage.remote ? await probeMatroska({ storage, path }) : null
  return plain ?? probe(ffmpeg, await storage.ffmpegInput(path), options)
}
