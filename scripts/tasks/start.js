import { pathToFileURL } from 'node:url'
import { build } from '../set-up/build.js'
import { binIn, ROOT } from '../set-up/project.js'
import { installSystemPackages } from '../set-up/system-install.js'
import { FFMPEG, needsSystemFfmpeg } from '../set-up/system-packages.js'

/**
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export async function run(args) {
  // Any question comes first, before the user leaves a long install to itself.
  if (needsSystemFfmpeg(args, process.env)) await installSystemPackages([FFMPEG])
  await build()

  // In this very process, so that signals, standard input and the exit code are its own.
  const velour = binIn(ROOT, 'velour')
  process.argv = [process.execPath, velour, ...args]
  await import(pathToFileURL(velour).href)
}
