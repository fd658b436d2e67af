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
  await installSystemPackages(TEST_PACKAGES)
  await build()
  process.exitCode = await exitCodeOf([...tool('vitest'), 'run', ...args], { stdio: 'inherit' })
}
