import { build } from '../set-up/build.js'
import { exitCodeOf } from '../set-up/commands.js'
import { tool } from '../set-up/project.js'
import { installSystemPackages } from '../set-up/system-install.js'
import { TEST_PACKAGES } from '../set-up/system-packages.js'

/**
 * @param {string[]} args For Vitest.
 * @returns {Promise<void>}
 */
export async function run(args) {
  const installing = installSystemPackages(TEST_PACKAGES)
  // At a terminal that may ask a question, which the build must not write over.
  if (process.stdin.isTTY) await installing
  await Promise.all([installing, build()])
  process.exitCode = await exitCodeOf([...tool('vitest'), 'run', ...args], { stdio: 'inherit' })
}
