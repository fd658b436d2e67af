import { spawn } from 'node:child_process'
import { accessSync, constants, statSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { ROOT } from './project.js'
import { SetUpError } from './terminal.js'

/** @type {NodeJS.Signals[]} */
const PASSED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP']
const SIGNAL_EXIT_BASE = 128

/**
 * Runs a command in the project. Unless told otherwise, it gets no input and all its output goes to standard error.
 * @param {string[]} command
 * @param {import('node:child_process').SpawnOptions} [options] Its `env` is added to this process's.
 * @returns {Promise<number>} The exit code, as a shell would give it.
 */
export function exitCodeOf([program = '', ...args], options = {}) {
  const env = { ...process.env, ...options.env }
  const child = spawn(program, args, { cwd: ROOT, stdio: ['ignore', 2, 2], ...options, env })
  /** @type {NodeJS.Signals | null} */
  let received = null

  /**
   * @param {NodeJS.Signals} signal
   * @returns {void}
   */
  function passOn(signal) {
    received = signal
    child.kill(signal)
  }
  for (const signal of PASSED_SIGNALS) process.on(signal, passOn)

  return new Promise((resolve, reject) => {
    child.once('error', (error) => {
      if (child.pid === undefined) reject(new SetUpError(`Cannot run ${program}: ${error.message}.`))
    })
    child.once('close', (code, killedBy) => {
      for (const signal of PASSED_SIGNALS) process.off(signal, passOn)
      // A tool may answer a signal by exiting with 0, though its work is not done.
      const signal = received ?? killedBy
      resolve(signal ? SIGNAL_EXIT_BASE + os.constants.signals[signal] : (code ?? 1))
    })
  })
}

/**
 * @param {string[]} command
 * @param {string} failure What to say if it fails.
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export async function mustRun(command, failure, options) {
  const code = await exitCodeOf(command, options)
  const interrupted = PASSED_SIGNALS.some((signal) => code === SIGNAL_EXIT_BASE + os.constants.signals[signal])
  if (interrupted) throw new SetUpError('Set-up was interrupted. Run the command again to finish it.')
  if (code !== 0) throw new SetUpError(failure)
}

/**
 * @param {string} program A name to look for on PATH, or an absolute path.
 * @returns {string | undefined} Its full path, if it is installed.
 */
export function findProgram(program) {
  if (path.isAbsolute(program)) return isExecutable(program) ? program : undefined
  const file = process.platform === 'win32' ? `${program}.exe` : program
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter((folder) => folder !== '')
  return folders.map((folder) => path.join(folder, file)).find(isExecutable)
}

/**
 * @param {string} program
 * @returns {boolean}
 */
export function isInstalled(program) {
  return findProgram(program) !== undefined
}

/**
 * @param {string} file
 * @returns {boolean}
 */
function isExecutable(file) {
  try {
    // Windows installs winget as a link that can be run but not followed.
    accessSync(file, constants.X_OK)
    return process.platform === 'win32' || statSync(file).isFile()
  } catch {
    return false
  }
}
