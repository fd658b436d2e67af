import { existsSync, readFileSync } from 'node:fs'
import { build } from '../set-up/build.js'
import { exitCodeOf } from '../set-up/commands.js'
import { tool } from '../set-up/project.js'
import { installSystemPackages } from '../set-up/system-install.js'
import { TEST_PACKAGES, testExtrasFor } from '../set-up/system-packages.js'

const OS_RELEASE = '/etc/os-release'

/**
 * @param {string[]} args For Vitest.
 * @returns {Promise<void>}
 */
export async function run(args) {
  const extras = existsSync(OS_RELEASE) ? testExtrasFor(readFileSync(OS_RELEASE, 'utf8')) : []
  const installing = installSystemPackages([...TEST_PACKAGES, ...extras])
  // At a terminal that may ask a question, which the build must not write over.
  if (process.stdin.isTTY) await installing
  await Promise.all([installing, build()])
  // Vitest takes this only from its command line.
  const filter = process.env.TEST_SHORT ? ['--tags-filter', '!slow'] : []
  process.exitCode = await exitCodeOf([...tool('vitest'), 'run', ...filter, ...args], { stdio: 'inherit' })
}
