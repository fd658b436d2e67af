import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { exitCodeOf, mustRun } from './commands.js'
import { inProject, manifestIn, ROOT, STATE_FOLDER } from './project.js'
import { fingerprintOf } from './stamps.js'
import { say } from './terminal.js'

const FAILURE = 'Installing the dependencies failed. Mend what npm reports above, then run the command again.'
const OPEN_SQLITE = "new (require('better-sqlite3'))(':memory:')"

/** @type {import('./stamps.js').Step} */
export const DEPENDENCIES = {
  stamp: inProject('node_modules/.velour-stamp'),
  outputs: [],
  fingerprint: dependenciesFingerprint,
  make: install,
}

/**
 * The one install script that matters. It is a step of its own because it may compile for minutes, on one core.
 * @type {import('./stamps.js').Step}
 */
export const SQLITE = {
  stamp: inProject('node_modules/.velour-sqlite-stamp'),
  outputs: [],
  fingerprint: dependenciesFingerprint,
  make: installSqlite,
}

/** @returns {string} */
export function dependenciesFingerprint() {
  const { dependencies, devDependencies, optionalDependencies, overrides } = manifestIn(ROOT)
  const nativeCode = [process.platform, process.arch, process.versions.modules]
  const lock = fingerprintOf(ROOT, ['package-lock.json'])
  return JSON.stringify([lock, nativeCode, dependencies, devDependencies, optionalDependencies, overrides])
}

/** @returns {Promise<void>} */
async function install() {
  say('Installing dependencies. The first time, this can take a few minutes…')
  // `npm install` would take the half-unpacked packages of an interrupted `npm ci` for whole ones.
  const unfinished = inProject(STATE_FOLDER, 'unfinished-install')
  const fromNothing = !existsSync(inProject('node_modules')) || existsSync(unfinished)
  if (fromNothing) writeFileSync(unfinished, '')
  rmSync(SQLITE.stamp, { force: true })
  await npm([...(fromNothing ? ['ci'] : ['install', '--no-save']), '--ignore-scripts'])
  rmSync(unfinished, { force: true })
}

/** @returns {Promise<void>} */
async function installSqlite() {
  // Only opening it tells whether it is there, and was compiled for this version of Node.
  if ((await exitCodeOf([process.execPath, '--eval', OPEN_SQLITE], { stdio: 'ignore' })) === 0) return
  say(`Installing SQLite for Node ${process.versions.node}. If it has to be compiled, this takes a few minutes…`)
  await npm(['rebuild', 'better-sqlite3'])
}

/**
 * @param {string[]} args
 * @returns {Promise<void>}
 */
function npm(args) {
  const script = process.env.npm_execpath
  const program = script?.endsWith('npm-cli.js') ? [process.execPath, script] : ['npm']
  // The build needs the dev dependencies, which NODE_ENV=production would leave out.
  // The rest undo what an outer npm, which is packing this or installing it from git, hands down.
  const flags = ['--include=dev', '--no-global', '--no-dry-run', '--no-audit', '--no-fund', '--loglevel=error']
  // Where SQLite has to be compiled, node-gyp uses one core unless it is told otherwise.
  const cores = { JOBS: process.env.JOBS ?? 'max' }
  // With this variable, the `prepare` that npm runs afterwards would start a set-up that waits for this one.
  const notPacking = { npm_package_resolved: '' }
  return mustRun([...program, ...args, ...flags], FAILURE, { env: { ...cores, ...notPacking } })
}
