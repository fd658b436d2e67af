import type { Readable } from 'node:stream'

export interface FileStat {
  size: number
  modifiedMs: number
}

/** One name in a folder. */
export type Entry =
  | ({ type: 'file'; name: string } & FileStat)
  | { type: 'folder'; name: string; linked: boolean }
  | { type: 'broken'; name: string; problem: string }

export interface Listing {
  /** The same for every route to one folder, which stops a walk from looping through links. */
  identity: string
  entries: Entry[]
}

/** Both ends are included, as in HTTP. */
export interface ByteRange {
  start: number
  end: number
}

/** A file held open for many small reads. */
export interface OpenFile {
  size: number
  /** Returns fewer bytes than asked for only at the end of the file. */
  read(position: number, length: number): Promise<Buffer>
  close(): Promise<void>
}

/** The bytes behind a source. Paths are relative to its root and use `/`; the root itself is ''. */
export interface Storage {
  /** Lists a folder. Names that `wanted` refuses cost nothing more than being listed. */
  list(folder: string, wanted: (name: string, isFolder: boolean) => boolean): Promise<Listing>
  stat(path: string): Promise<FileStat>
  open(path: string): Promise<OpenFile>
  stream(path: string, range?: ByteRange): Readable
  /** Takes over a finished local file. It appears whole or not at all, and replaces nothing unless told to. */
  moveIn(localFile: string, path: string, options: { replace: boolean }): Promise<void>
  /** What ffmpeg is given after `-i`, with its protocol, so that no name is mistaken for an option or a URL. */
  ffmpegInput(path: string): Promise<string>
}

/** A file together with the storage that holds it. */
export interface StoredFile {
  storage: Storage
  path: string
}
