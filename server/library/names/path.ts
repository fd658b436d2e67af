import type { NameCategory } from './identity.ts'
import { readName, type Name } from './name.ts'
import { plainWords } from './text.ts'
import { CATEGORY_FOLDERS, FOLDER_QUALIFIERS, GENERIC_FOLDERS } from './vocabulary/folders.ts'
import { FILE_EXTENSIONS } from './vocabulary/tags.ts'

export class Folder {
  /** As it is written. */
  readonly segment: string
  /** Plain words, for looking up. */
  readonly key: string
  /** The category that the folder is named after. */
  readonly hint: NameCategory | null
  /** Named for what it holds ("Movies", "Downloads"), so never a title. */
  readonly generic: boolean
  #name: Name | undefined

  constructor({ segment, key, hint, generic }: Omit<Folder, 'name'>) {
    this.segment = segment
    this.key = key
    this.hint = hint
    this.generic = generic
  }

  /** Read on demand, since the outer folders seldom matter. */
  get name(): Name {
    return (this.#name ??= readName(this.segment))
  }
}

export interface ParsedPath {
  /** The file's name without its extension. */
  stem: string
  /** The nearest first. */
  folders: Folder[]
}

// No file system allows a longer name. With the depth, this bounds the work that any input can cause.
const LONGEST_NAME = 255
const DEEPEST = 12

export function parsePath(path: string): ParsedPath {
  const segments = path.split(/[/\\]/).filter((segment) => !/^(?:\.{0,2}|[a-z]:)$/i.test(segment))
  const names = segments.slice(-DEEPEST).map((segment) => segment.slice(0, LONGEST_NAME).normalize('NFC'))
  const file = names.pop() ?? ''
  return { stem: withoutExtension(file), folders: names.reverse().map(toFolder).map(reconsider) }
}

function withoutExtension(file: string): string {
  const [, stem = '', extension = ''] = /^(.*)\.([a-z\d]{2,7})$/is.exec(file) ?? []
  return FILE_EXTENSIONS.has(extension.toLowerCase()) ? stem : file
}

function toFolder(segment: string): Folder {
  const words = plainWords(segment)
  const key = words.join(' ')
  // "Videos2" is as generic as "Videos".
  const core = words
    .filter((word) => !FOLDER_QUALIFIERS.has(word))
    .join(' ')
    .replace(/(?<=\p{L})\d{1,2}$/u, '')
  const hint = CATEGORY_FOLDERS.find(([, names]) => names.has(key) || names.has(core))?.[0] ?? null
  const generic =
    hint !== null || GENERIC_FOLDERS.has(key) || GENERIC_FOLDERS.has(core) || /^(?:4k|uhd|hd|3d|1080p|)$/.test(key)
  return new Folder({ segment, key, hint, generic })
}

/** A work can be called by a folder word: "tv/Home/Season 1", "movies/Film". */
function reconsider(folder: Folder, index: number, folders: Folder[]): Folder {
  const outer = folders[index + 1]?.hint
  const holdsSeason = outer === 'SHOWS' && /^season ?\d/.test(folders[index - 1]?.key ?? '')
  const singular = outer === 'MOVIES' && (folder.key === 'film' || folder.key === 'movie')
  const { segment, key } = folder
  return holdsSeason || singular ? new Folder({ segment, key, hint: null, generic: false }) : folder
}

/** The folders that may name a work: those below the nearest generic one. */
export function namedFolders(folders: Folder[]): Folder[] {
  const generic = folders.findIndex((folder) => folder.generic)
  return generic < 0 ? folders : folders.slice(0, generic)
}

/** Where a file's name stops repeating `title`, however either is punctuated; null if it does not begin with it. */
export function endOfRepeatedTitle(name: Name, title: string): number | null {
  const wanted = plainWords(title).join('')
  let seen = ''
  for (const token of name.tokens) {
    seen += plainWords(token.text).join('')
    if (seen === wanted) return token.end
    if (!wanted.startsWith(seen)) return null
  }
  return null
}
