import path from 'node:path'
import { type FileType, fileTypeOf } from '../../sources/file-kinds.ts'

export { type FileType, fileTypeOf }

/** Folders that storage boxes, operating systems and other servers keep for themselves. */
const CLUTTER_FOLDERS = new Set([
  '@eadir',
  '@recycle',
  '@recently-snapshot',
  '#recycle',
  '#snapshot',
  '$recycle.bin',
  'system volume information',
  'lost+found',
  '__macosx',
  'plex versions',
  'node_modules',
])

export const IGNORE_FILE = '.ignore'

/** Hidden names are clutter, but a title may begin with an ellipsis. */
export function isClutter(name: string, isFolder: boolean): boolean {
  if (name.startsWith('.') && !name.startsWith('...')) return true
  return isFolder && CLUTTER_FOLDERS.has(name.toLowerCase())
}

export function isWanted(name: string, isFolder: boolean): boolean {
  if (name === IGNORE_FILE) return !isFolder
  if (isClutter(name, isFolder)) return false
  return isFolder || fileTypeOf(name) !== undefined
}

/** The file's name without its folder or extension, in the form in which names are compared. */
export function stemOf(file: string): string {
  return path.posix.basename(file, path.posix.extname(file)).normalize('NFC').toLowerCase()
}

/** '' for the root. */
export function folderOf(file: string): string {
  return file.slice(0, Math.max(0, file.lastIndexOf('/')))
}

export function pathIn(folder: string, name: string): string {
  return folder === '' ? name : `${folder}/${name}`
}

export function isWithin(file: string, folder: string): boolean {
  return folder === '' || file === folder || file.startsWith(`${folder}/`)
}
