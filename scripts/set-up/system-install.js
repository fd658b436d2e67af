import { exitCodeOf, isInstalled, mustRun } from './commands.js'
import { planInstall } from './system-packages.js'
import { confirm, say, SetUpError } from './terminal.js'

/**
 * @param {import('./system-packages.js').SystemPackage[]} wanted
 * @returns {Promise<void>}
 */
export async function installSystemPackages(wanted) {
  const machine = {
    platform: process.platform,
    root: process.getuid?.() === 0,
    terminal: Boolean(process.stdin.isTTY && process.stderr.isTTY),
    has: isInstalled,
  }
  const { action, missing, commands } = planInstall(wanted, machine)
  if (action === 'nothing') return

  const names = missing.join(' and ')
  const need = `Velour needs ${names}.`
  const install = commands.at(-1)
  if (!install) throw new SetUpError(`${need} Install ${names} on your PATH, then run the command again.`)

  const typed = commands.map((command) => command.join(' ')).join(' && ')
  const allowed = action === 'install' || (action === 'ask' && (await confirm(`${need} Run \`${typed}\`?`)))
  if (!allowed) throw new SetUpError(`${need} Install with: ${typed}`)

  say(`Installing ${names}…`)
  /** @type {import('node:child_process').SpawnOptions} */
  const options = { stdio: [machine.terminal ? 0 : 'ignore', 2, 2], env: { DEBIAN_FRONTEND: 'noninteractive' } }
  // One unreachable repository fails the refresh, and the others may well have the package.
  for (const refresh of commands.slice(0, -1)) await exitCodeOf(refresh, options)
  await mustRun(install, `Installing ${names} failed. Mend what is reported above, then run: ${typed}`, options)

  if (planInstall(wanted, machine).action !== 'nothing') {
    throw new SetUpError(`Installed ${names}, but this terminal's PATH lacks it. Run the command again in a new one.`)
  }
}
