// Tells what a file is from its content alone.
import { systemCodeOf, VelourError } from '../errors.ts'
import { pagesAmong } from '../library/photos/contents.ts'
import type { MediumName } from '../library/scan/medium.ts'
import type { Ffmpeg } from '../media/ffmpeg.ts'
import { listArchive, openEntry } from '../media/photos/archive.ts'
import { checkEnding, readPhotoHeader } from '../media/photos/header.ts'
import { probe } from '../media/probe.ts'
import type { OpenFile, StoredFile } from '../sources/storage.ts'
import { withOpenFile } from '../sources/with-open-file.ts'

export interface Verdict {
  medium: MediumName
  /** Those that fit the content, the usual one first. */
  extensions: string[]
}

const MP4_SOUND = ['m4a', 'm4b']
const CONTAINERS: Record<string, { video?: string[]; audio?: string[] }> = {
  mp4: { video: ['mp4', 'm4v', 'mov', '3gp'], audio: MP4_SOUND },
  mov: { video: ['mov', 'mp4', 'm4v', '3gp'], audio: MP4_SOUND },
  '3gp': { video: ['3gp', 'mp4'], audio: MP4_SOUND },
  matroska: { video: ['mkv', 'webm'], audio: ['mka'] },
  webm: { video: ['webm', 'mkv'], audio: ['mka'] },
  avi: { video: ['avi'] },
  asf: { video: ['wmv'], audio: ['wma'] },
  flv: { video: ['flv'] },
  mpegts: { video: ['ts', 'm2ts', 'mts'] },
  mpeg: { video: ['mpg', 'mpeg'] },
  mpegvideo: { video: ['mpg', 'mpeg'] },
  ogg: { video: ['ogv'], audio: ['ogg', 'oga', 'opus'] },
  mp3: { audio: ['mp3'] },
  aac: { audio: ['aac'] },
  flac: { audio: ['flac'] },
  wav: { audio: ['wav'] },
  aiff: { audio: ['aiff', 'aif'] },
}
const PICTURES: Record<string, string[]> = { jpeg: ['jpg', 'jpeg', 'jfif'], heic: ['heic', 'heif', 'hif'] }
const PICTURE_START = /^(?:\xff\xd8\xff|\x89PNG|GIF8|RIFF.{4}WEBP|.{4}ftyp(?:avi[fs]|hei[cx]|mif1))/s

/** Throws UNREADABLE_MEDIA for anything but a video, a sound, a picture or a comic. */
export async function judge(ffmpeg: Ffmpeg, file: StoredFile, signal?: AbortSignal): Promise<Verdict> {
  const still = await withOpenFile(file, judgeStill)
  if (still !== null) return still

  const found = await probe(ffmpeg, await file.storage.ffmpegInput(file.path), { signal }).catch((error: unknown) => {
    throw systemCodeOf(error) === 'UNREADABLE_MEDIA' ? notMedia() : error
  })
  const medium = found.video === null ? 'audio' : 'video'
  const extensions = CONTAINERS[found.container]?.[medium]
  if (extensions === undefined || (medium === 'audio' && found.audio.length === 0)) throw notMedia()
  return { medium, extensions }
}

export function fittingExtension({ extensions }: Verdict, given: string): string {
  return extensions.includes(given) ? given : (extensions[0] ?? given)
}

async function judgeStill(file: OpenFile): Promise<Verdict | null> {
  const start = (await file.read(0, 16)).toString('latin1')
  if (start.startsWith('PK')) return judgeArchive(file)
  if (!PICTURE_START.test(start)) return null
  const { format } = await readPhotoHeader(file)
  await checkEnding(file, format)
  return { medium: 'photo', extensions: PICTURES[format] ?? [format] }
}

/** Documents and programs are ZIP archives with a few pictures too. */
async function judgeArchive(file: OpenFile): Promise<Verdict> {
  const entries = await listArchive(file)
  const files = entries.filter(({ name }) => !/\/$|(?:^|\/)(?:\.|__MACOSX\/)/.test(name))
  const pages = pagesAmong(entries)
  if (pages[0] === undefined || pages.length * 2 < files.length) throw notMedia()
  await readPhotoHeader(await openEntry(file, pages[0]))
  return { medium: 'comic', extensions: ['cbz'] }
}

function notMedia(): VelourError {
  return new VelourError('UNREADABLE_MEDIA', 'The file is not a video, a sound, a picture or a CBZ comic.')
}
