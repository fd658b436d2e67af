// What a scan asks of each kind of media: which files of a folder are its own, and what each of them is.
import type { Source } from '../../db/models.ts'
import type { AudioTags } from '../../media/audio/tags.ts'
import type { Ffmpeg } from '../../media/ffmpeg.ts'
import type { Entry, FileStat, Storage } from '../../sources/storage.ts'
import type { Releases } from '../audio/releases.ts'
import type { NfoReader } from '../metadata/nfo/reader.ts'
import type { Placement } from './placement.ts'
import type { ReadAhead } from './read-ahead.ts'
import type { Sidecar } from './sidecars.ts'

export type MediumName = 'video' | 'audio' | 'photo' | 'comic'

export interface Medium {
  /** Decides from names and sizes, since a rescan opens no unchanged file. */
  find(folder: FolderContents): Candidate[] | Promise<Candidate[]>
  /** Throws UNREADABLE_MEDIA for a file that is to be listed with its reason. */
  read(target: ScanTarget, found: FoundFile): Promise<Reading>
}

export interface FolderContents {
  source: Pick<Source, 'location' | 'category'>
  storage: Storage
  path: string
  entries: Entry[]
  /** The files among `entries`, with paths relative to the source. */
  files: Sidecar[]
  /** The folder-wide sidecars of the folders just above, nearest first. */
  inherited: Sidecar[]
}

export interface Candidate extends FileStat {
  path: string
  sidecars: Sidecar[]
  /** The paths of all files of its medium in its folder, its own included. */
  neighbours: string[]
}

export interface FoundFile extends Candidate {
  medium: MediumName
  seenAt: number
  /** Set when the walk already knows that it cannot be read. */
  problem: string | null
  /** From a catalogue: where it is shown, and a hash of all that is said of it. */
  folder?: string
  tag?: string
}

export interface ScanTarget {
  source: Source
  storage: Storage
  ffmpeg: Ffmpeg
  nfos: NfoReader
  releases: Releases
  ahead?: ReadAhead
  signal: AbortSignal
}

/** What a file's first bytes tell. Codecs have ffmpeg's names. */
export interface MediaHeader {
  fingerprint: string
  container: string
  duration: number | null
  width: number | null
  height: number | null
  videoCodec: string | null
  audioCodec: string | null
  audioTags?: AudioTags
  soundprint?: string | null
  /** What is wrong with it, although it plays. */
  warning?: string | null
}

export interface Reading {
  media: MediaHeader
  placement: Placement
}
