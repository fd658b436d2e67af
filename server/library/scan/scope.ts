import type { Prisma } from '../../db/models.ts'
import { folderOf, isWithin } from './file-types.ts'

/**
 * The part of a source that a scan looks at: everything below these paths, and the files directly in each folder on
 * the way to them, which is where sidecars and `.ignore` files apply from. Null is the whole source.
 */
export type Scope = string[] | null

const MOST_PATHS = 40

export function scopeOf(paths: string[] | null): Scope {
  if (paths === null || paths.includes('')) return null
  return paths.length <= MOST_PATHS ? paths : scopeOf([...new Set(paths.map(folderOf))])
}

export function isInScope(scope: Scope, folder: string): boolean {
  return scope === null || scope.some((path) => isWithin(path, folder) || isWithin(folder, path))
}

export function filesInScope(scope: Scope): Prisma.MediaFileWhereInput {
  if (scope === null) return {}
  const onTheWay = [...new Set(scope.flatMap(foldersDownTo))]
  return { OR: [{ folder: { in: onTheWay } }, ...scope.map((path) => ({ folder: pathsBelow(path) }))] }
}

/** The files in a folder, at any depth. */
export function filesBelow(folder: string): Prisma.MediaFileWhereInput {
  return { OR: [{ folder }, { folder: pathsBelow(folder) }] }
}

/** A range on an index, and exact, where `startsWith` ignores case and takes `%` for a wildcard. "0" follows "/". */
export function pathsBelow(folder: string): { gt: string; lt?: string } {
  return folder === '' ? { gt: '' } : { gt: `${folder}/`, lt: `${folder}0` }
}

function foldersDownTo(path: string): string[] {
  return path === '' ? [''] : [...foldersDownTo(folderOf(path)), path]
}
