import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'

/**
 * @typedef {object} Step Something that is made from files, and made again when they change.
 * @property {string} stamp The file that remembers what it was last made from.
 * @property {() => string} fingerprint
 * @property {string[]} outputs Paths that exist once it is made.
 * @property {() => Promise<void>} make
 */

/**
 * A hash of the names and contents of files. Times would not do: a checkout changes them, and a copy may keep them.
 * Hidden files and `generated` folders are left out, and a path that does not exist counts as empty.
 * @param {string} root
 * @param {string[]} inputs Files and folders in the root.
 * @returns {string}
 */
export function fingerprintOf(root, inputs) {
  const hash = createHash('sha256')
  for (const file of inputs.flatMap((input) => filesIn(root, input))) {
    const content = readFileSync(path.join(root, file))
    hash.update(`${file}\0${content.length}\0`).update(content)
  }
  return hash.digest('hex')
}

/**
 * @param {string} root
 * @param {string} input
 * @returns {string[]}
 */
function filesIn(root, input) {
  const stats = statSync(path.join(root, input), { throwIfNoEntry: false })
  if (!stats) return []
  if (!stats.isDirectory()) return [input]
  return readdirSync(path.join(root, input))
    .filter((name) => !name.startsWith('.') && name !== 'generated' && name !== 'node_modules')
    .sort()
    .flatMap((name) => filesIn(root, `${input}/${name}`))
}

/**
 * @param {Step} step
 * @returns {boolean}
 */
export function isStale(step) {
  if (![step.stamp, ...step.outputs].every((file) => existsSync(file))) return true
  return readFileSync(step.stamp, 'utf8') !== step.fingerprint()
}

/**
 * The stamp is absent while the step runs, so an interrupted step is redone. So is one whose inputs changed meanwhile.
 * @param {Step} step
 * @returns {Promise<void>}
 */
export async function remake(step) {
  const fingerprint = step.fingerprint()
  rmSync(step.stamp, { force: true })
  await step.make()
  mkdirSync(path.dirname(step.stamp), { recursive: true })
  writeFileSync(step.stamp, fingerprint)
}
