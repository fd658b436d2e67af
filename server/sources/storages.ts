import path from 'node:path'
import type { DataFolder } from '../data-folder.ts'
import type { MediaFile, Source } from '../db/models.ts'
import { LocalStorage } from './local-storage.ts'
import type { Storage, StoredFile } from './storage.ts'

export type FileWithSource = MediaFile & { source: Source }

export function storageOf(folders: DataFolder, source: Pick<Source, 'kind' | 'location'>): Storage {
  return new LocalStorage(source.location, aliasFolder(folders))
}

function convertedStorage(folders: DataFolder): Storage {
  return new LocalStorage(folders.converted, aliasFolder(folders))
}

/** Where a file's bytes are: in its source, or in the data folder for a copy that Velour made. */
export function locateFile(folders: DataFolder, file: FileWithSource): StoredFile {
  const storage = file.inDataFolder ? convertedStorage(folders) : storageOf(folders, file.source)
  return { storage, path: file.path }
}

function aliasFolder(folders: DataFolder): string {
  return path.join(folders.temporary, 'aliases')
}
