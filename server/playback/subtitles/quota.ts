import fs from 'node:fs/promises'
import path from 'node:path'

export const SUBTITLE_CACHE_BYTES = 1024 ** 3

interface Extracted {
  folder: string
  size: number
  usedAt: number
}

/** The time of use is kept on the folder, so that it outlasts a restart. */
export async function noteUse(folder: string): Promise<void> {
  const now = new Date()
  await fs.utimes(folder, now, now).catch(() => null)
}

/** Removes the folders used longest ago until the rest fit. The newest always stays, since someone is waiting for it. */
export async function keepWithinQuota(cache: string): Promise<void> {
  const held: Extracted[] = []
  for (const name of await fs.readdir(cache).catch(() => [])) {
    // It may have been deleted meanwhile.
    const extracted = await measure(path.join(cache, name)).catch(() => null)
    if (extracted !== null) held.push(extracted)
  }
  let excess = held.reduce((total, { size }) => total + size, 0) - SUBTITLE_CACHE_BYTES
  for (const { folder, size } of held.sort((one, other) => one.usedAt - other.usedAt).slice(0, -1)) {
    if (excess <= 0) return
    await fs.rm(folder, { recursive: true, force: true })
    excess -= size
  }
}

async function measure(folder: string): Promise<Extracted> {
  const files = await Promise.all((await fs.readdir(folder)).map((name) => fs.stat(path.join(folder, name))))
  const size = files.reduce((total, file) => total + file.size, 0)
  return { folder, size, usedAt: (await fs.stat(folder)).mtimeMs }
}
