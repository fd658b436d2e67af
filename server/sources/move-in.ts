import { randomUUID } from 'node:crypto'
import fs from 'node:fs/promises'
import { systemCodeOf, VelourError } from '../errors.ts'

export interface Destination {
  file: string | Buffer
  /** Makes a path in the same folder as `file`. */
  beside: (name: string) => string | Buffer
  replace: boolean
}

/** Moves a finished file into place, on any drive. It appears whole or not at all. */
export async function moveIn(from: string, { file, beside, replace }: Destination): Promise<void> {
  // Scans and the watcher pass over hidden names.
  const staged = beside(`.velour-${randomUUID()}.part`)
  try {
    await fs.rename(from, staged).catch((error: unknown) => {
      if (systemCodeOf(error) !== 'EXDEV') throw error
      return fs.copyFile(from, staged)
    })
    const handle = await fs.open(staged, 'r+')
    await handle.sync().finally(() => handle.close())
    await (replace ? fs.rename(staged, file) : claimName(staged, file))
  } finally {
    await fs.rm(staged, { force: true })
  }
}

/** A link fails when the name is taken, where a rename would write over it. Some drives have no links. */
async function claimName(staged: string | Buffer, file: string | Buffer): Promise<void> {
  try {
    await fs.link(staged, file)
  } catch {
    const taken = (await fs.lstat(file).catch(() => null)) !== null
    if (taken) throw new VelourError('CONFLICT', 'A file of that name already exists. Velour does not write over it.')
    await fs.rename(staged, file)
  }
}
