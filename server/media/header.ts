import { VelourError } from '../errors.ts'
import type { StoredFile } from '../sources/storage.ts'
import { withOpenFile } from '../sources/with-open-file.ts'
import { containerTags } from './container-tags.ts'
import type { Ffmpeg } from './ffmpeg.ts'
import { takeFingerprint } from './fingerprint.ts'
import type { Header, ReadVideo } from './plain-header.ts'
import { probe } from './probe.ts'

export class NoVideo extends VelourError {
  constructor() {
    super('UNREADABLE_MEDIA', 'The file holds no video.')
  }
}

/** ffprobe reads whatever has no plain header. */
export function readVideo(ffmpeg: Ffmpeg, { storage, path }: StoredFile, signal?: AbortSignal): Promise<ReadVideo> {
  return withOpenFile({ storage, path }, async (opened) => {
    if (opened.size === 0) throw new VelourError('UNREADABLE_MEDIA', 'The file is empty.')
    const { fingerprint, file } = await takeFingerprint(opened)
    const { parseHeader } = await import('./plain-header.ts')
    const header = await parseHeader(file)
    return { fingerprint, ...(header ?? (await probeHeader(ffmpeg, await storage.ffmpegInput(path), signal))) }
  })
}

async function probeHeader(ffmpeg: Ffmpeg, input: string, signal?: AbortSignal): Promise<Header> {
  const { container, duration, video, audio, tags } = await probe(ffmpeg, input, { signal })
  if (video === null) throw new NoVideo()
  return {
    container,
    duration: duration || null,
    width: video.displayWidth,
    height: video.displayHeight,
    videoCodec: video.codec,
    audioCodec: audio[0]?.codec ?? null,
    tags: containerTags(tags),
  }
}
