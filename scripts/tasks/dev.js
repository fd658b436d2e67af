import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { build, stepNamed } from '../set-up/build.js'
import { exitCodeOf } from '../set-up/commands.js'
import { inProject, tool } from '../set-up/project.js'
import { installSystemPackages } from '../set-up/system-install.js'
import { FFMPEG, needsSystemFfmpeg } from '../set-up/system-packages.js'
import { say } from '../set-up/terminal.js'

const GENERATED_TYPES = ['prisma', 'documents']
const POLL_MS = 1000
/** Not the usual port, so that development can go on beside a real server. */
const DEVELOPMENT_PORT = '8421'

/**
 * @param {string[]} args For `velour serve`.
 * @returns {Promise<void>}
 */
export async function run(args) {
  if (needsSystemFfmpeg(args, process.env)) await installSystemPackages([FFMPEG])
  await build(GENERATED_TYPES)

  const { port } = parseArgs({ args, options: { port: { type: 'string' } }, strict: false }).values
  const env = {
    VELOUR_HOST: process.env.VELOUR_HOST ?? '127.0.0.1',
    VELOUR_PORT: String(port ?? process.env.VELOUR_PORT ?? DEVELOPMENT_PORT),
    VELOUR_DATA: process.env.VELOUR_DATA ?? inProject('data'),
  }
  const watch = [...tool('tsx'), 'watch', '--clear-screen=false']
  const commands = [
    [...watch, 'server/cli/main.ts', 'serve', ...args],
    [...watch, 'scripts/schema.ts'],
    [...tool('vite'), '--clearScreen', 'false'],
  ]

  const stop = new AbortController()
  const exits = commands.map((command) => exitCodeOf(command, { env, stdio: ['ignore', 1, 2], signal: stop.signal }))
  const generating = keepTypesFresh(stop.signal)
  process.exitCode = await Promise.race(exits)
  stop.abort()
  await Promise.all([...exits, generating])
}

/**
 * @param {AbortSignal} stop
 * @returns {Promise<void>}
 */
async function keepTypesFresh(stop) {
  let tried = ''
  while (!stop.aborted) {
    try {
      const inputs = GENERATED_TYPES.map((name) => stepNamed(name).fingerprint()).join()
      // A step that fails is tried again only after the next edit.
      if (inputs !== tried) {
        tried = inputs
        await build(GENERATED_TYPES)
      }
    } catch (error) {
      say(error instanceof Error ? error.message : String(error))
    }
    await sleep(POLL_MS)
  }
}
