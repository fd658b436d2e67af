import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'

/** A path inside the installed package, whether this code runs from `server/` or from `dist/server/`. */
export function packagePath(...segments: string[]): string {
  const above = path.dirname(import.meta.dirname)
  const root = existsSync(path.join(above, 'package.json')) ? above : path.dirname(above)
  return path.join(root, ...segments)
}

export function packageVersion(): string {
  const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }
  return version
}
