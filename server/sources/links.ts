import fs from 'node:fs/promises'
import path from 'node:path'
import { VelourError } from '../errors.ts'
import { fileTypeOf } from './file-kinds.ts'

/**
 * Where a file really is. Whoever can write to a media folder can put a link there, so a link counts only if it ends
 * at the kind of file that its name promises. A linked folder renames no file, and so needs no check.
 */
export async function followLink(location: string | Buffer): Promise<string | Buffer> {
  // Whatever opens a missing file says so in its own way.
  const stats = await fs.lstat(location).catch(() => null)
  if (!stats?.isSymbolicLink()) return location

  const target = await fs.realpath(location, { encoding: 'buffer' })
  const targetText = target.toString()
  if (kindOf(location.toString()) !== kindOf(targetText)) {
    throw new VelourError('UNREADABLE_MEDIA', 'it is a link to another kind of file')
  }
  return Buffer.from(targetText).equals(target) ? targetText : target
}

function kindOf(file: string): string {
  return fileTypeOf(file) ?? `named ${path.basename(file)}`
}
