import type { Logger } from 'pino'
import { messageOf } from '../../../errors.ts'
import { readWhole } from '../../../sources/read-whole.ts'
import type { Storage } from '../../../sources/storage.ts'
import { fileTypeOf, folderOf, stemOf } from '../../scan/file-types.ts'
import type { Sidecar } from '../../scan/sidecars.ts'
import { LARGEST_NFO_BYTES, type Nfo, parseNfo } from './parse.ts'

/** Reads the NFO files of one scan. Those that several videos share are read once. */
export class NfoReader {
  readonly #storage: Storage
  readonly #log: Logger
  readonly #shared = new Map<string, Promise<Nfo>>()

  constructor(storage: Storage, log: Logger) {
    this.#storage = storage
    this.#log = log
  }

  /** The NFO that is named after a video. */
  async own(sidecars: Sidecar[], video: string): Promise<Nfo> {
    if (sidecars.length === 0) return {}
    const path = findNfo(sidecars, folderOf(video), stemOf(video))
    return path === undefined ? {} : this.#read(path)
  }

  async shared(sidecars: Sidecar[], folder: string | null, stem: 'movie' | 'tvshow' | 'season'): Promise<Nfo> {
    const path = folder === null ? undefined : findNfo(sidecars, folder, stem)
    if (path === undefined) return {}
    const reading = this.#shared.get(path) ?? this.#read(path)
    if (stem !== 'movie') this.#shared.set(path, reading)
    return reading
  }

  async #read(path: string): Promise<Nfo> {
    try {
      return parseNfo(await readWhole({ storage: this.#storage, path }, LARGEST_NFO_BYTES))
    } catch (error) {
      this.#log.warn({ path }, `An NFO file was skipped. ${messageOf(error)}`)
      return {}
    }
  }
}

function findNfo(sidecars: Sidecar[], folder: string, stem: string): string | undefined {
  const paths = sidecars.map((sidecar) => sidecar.path)
  return paths.find((path) => fileTypeOf(path) === 'nfo' && folderOf(path) === folder && stemOf(path) === stem)
}
