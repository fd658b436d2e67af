import { readFileSync } from 'node:fs'
import path from 'node:path'

export const ROOT = path.resolve(import.meta.dirname, '../..')

/** Where set-up keeps its stamps, its lock and half-built output. */
export const STATE_FOLDER = 'dist/.set-up'

/**
 * @param {...string} segments
 * @returns {string}
 */
export function inProject(...segments) {
  return path.join(ROOT, ...segments)
}

/**
 * @param {string} folder
 * @returns {{ bin: string | Record<string, string>, [field: string]: unknown }}
 */
export function manifestIn(folder) {
  /** @type {unknown} */
  const manifest = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'))
  return /** @type {ReturnType<typeof manifestIn>} */ (manifest)
}

/**
 * @param {string} folder A package's folder.
 * @param {string} name One of its commands.
 * @returns {string}
 */
export function binIn(folder, name) {
  const { bin } = manifestIn(folder)
  return path.join(folder, typeof bin === 'string' ? bin : (bin[name] ?? name))
}

/**
 * The command line for a dependency's tool. Naming its script needs neither PATH nor, on Windows, a shell.
 * @param {string} packageName
 * @param {string} [name]
 * @returns {string[]}
 */
export function tool(packageName, name = packageName) {
  const optimiseLate = ['--require', inProject('scripts/optimise-late.cjs')]
  return [process.execPath, ...optimiseLate, binIn(inProject('node_modules', packageName), name)]
}
