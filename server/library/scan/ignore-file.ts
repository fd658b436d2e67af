import ignore, { type Ignore } from 'ignore'
import { decodeText } from '../../media/text-encoding.ts'
import { readableName } from '../../sources/raw-names.ts'
import { readWhole } from '../../sources/read-whole.ts'
import type { Storage } from '../../sources/storage.ts'
import { IGNORE_FILE, pathIn } from './file-types.ts'

const LARGEST_BYTES = 64 * 1024
const EVERYTHING = '*'

export interface IgnoreRules {
  folder: string
  patterns: Ignore
}

/** An empty `.ignore` hides its whole folder. Otherwise it holds gitignore patterns, as in Jellyfin. */
export async function readIgnoreFile(storage: Storage, folder: string): Promise<IgnoreRules> {
  const file = { storage, path: pathIn(folder, IGNORE_FILE) }
  const bytes = await readWhole(file, LARGEST_BYTES)
  const lines = decodeText(bytes)
    .normalize('NFC')
    .split(/\r\n|\r|\n/)
  const patterns = lines.filter((line) => line.trim() !== '' && !line.startsWith('#'))
  return { folder, patterns: ignore({ allowRelativePaths: true }).add(patterns.length > 0 ? patterns : EVERYTHING) }
}

export function isIgnored(rules: IgnoreRules[], path: string, isFolder: boolean): boolean {
  return rules.some(({ folder, patterns }) => {
    const relative = readableName(folder === '' ? path : path.slice(folder.length + 1))
    return patterns.ignores(isFolder ? `${relative}/` : relative)
  })
}
