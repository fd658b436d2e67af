import { chmodSync, closeSync, mkdirSync, openSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { mustRun } from './commands.js'
import { DEPENDENCIES, dependenciesFingerprint, SQLITE } from './dependencies.js'
import { withLock } from './lock.js'
import { postgresqlSchema } from './postgresql-schema.js'
import { binIn, inProject, ROOT, STATE_FOLDER, tool } from './project.js'
import { fingerprintOf, isStale, remake } from './stamps.js'
import { say, SetUpError } from './terminal.js'

/**
 * @typedef {object} BuildStep
 * @property {string} title
 * @property {string[]} inputs
 * @property {string[]} outputs
 * @property {(failure: string) => Promise<void>} make
 */

const SCHEMAS = ['prisma/schema.prisma', 'scripts/set-up/postgresql-schema.js']

/**
 * In the order in which they run.
 * @type {Record<string, BuildStep>}
 */
const STEPS = {
  prisma: {
    title: 'Generating the database clients',
    inputs: SCHEMAS,
    outputs: ['server/db/generated/client.ts', 'server/db/postgresql/generated/client.ts'],
    make: generateDatabaseClients,
  },
  server: {
    title: 'Building the server',
    inputs: ['server', ...SCHEMAS, 'tsconfig.json'],
    outputs: ['dist/server/cli/main.js'],
    make: buildServer,
  },
  documents: {
    title: "Generating the app's GraphQL types",
    inputs: ['client', 'schema.graphql', 'codegen.ts'],
    outputs: ['client/api/generated'],
    make: (failure) => runQuietly(tool('@graphql-codegen/cli', 'graphql-codegen'), failure),
  },
  client: {
    title: 'Building the app',
    inputs: ['client', 'schema.graphql', 'codegen.ts', 'vite.config.ts', 'scripts/precompress.ts', 'svelte.config.js'],
    outputs: ['dist/client/index.html'],
    make: buildClient,
  },
}

/**
 * Installs the dependencies and runs the named steps, each only if it is stale.
 * @param {string[]} [names]
 * @returns {Promise<void>}
 */
export async function build(names = Object.keys(STEPS)) {
  const steps = names.map(stepNamed)
  await makeInTurn([DEPENDENCIES], 'lock')
  // No step needs SQLite. Both are awaited even if one fails, so that nothing is left running.
  const results = await Promise.allSettled([makeInTurn([SQLITE], 'sqlite-lock'), makeInTurn(steps, 'lock')])
  for (const result of results) {
    if (result.status === 'rejected') throw result.reason
  }
}

/**
 * @param {import('./stamps.js').Step[]} steps
 * @param {string} lock
 * @returns {Promise<void>}
 */
async function makeInTurn(steps, lock) {
  for (const step of steps) {
    await withLock(
      inProject(STATE_FOLDER, lock),
      () => isStale(step),
      () => remake(step),
    )
  }
}

/**
 * @param {string} name
 * @returns {import('./stamps.js').Step}
 */
export function stepNamed(name) {
  const step = STEPS[name]
  if (!step) throw new SetUpError(`There is no build step "${name}". Choose from ${Object.keys(STEPS).join(', ')}.`)
  return {
    stamp: inProject(STATE_FOLDER, `${name}.stamp`),
    outputs: step.outputs.map((output) => inProject(output)),
    fingerprint: () => fingerprintOf(ROOT, [...step.inputs, 'scripts/set-up/build.js']) + dependenciesFingerprint(),
    make() {
      say(`${step.title}…`)
      return step.make(`${step.title} failed. Mend what is reported above, then run the command again.`)
    },
  }
}

/**
 * @param {string} failure
 * @returns {Promise<void>}
 */
async function generateDatabaseClients(failure) {
  // Prisma downloads a schema engine that `generate` never runs, unless it is told that it has one.
  const env = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' }
  await runQuietly([...tool('prisma'), 'generate'], failure, env)

  const derived = inProject('prisma/generated/postgresql.prisma')
  mkdirSync(inProject('prisma/generated'), { recursive: true })
  writeFileSync(derived, postgresqlSchema(readFileSync(inProject('prisma/schema.prisma'), 'utf8')))
  await runQuietly([...tool('prisma'), 'generate', '--schema', derived], failure, env)
}

/**
 * Builds aside and then swaps, so that no file outlives its source and a failed build leaves the last one whole.
 * @param {string} failure
 * @returns {Promise<void>}
 */
async function buildServer(failure) {
  const aside = `${STATE_FOLDER}/output`
  rmSync(inProject(aside), { recursive: true, force: true })
  await runQuietly([...tool('@typescript/native', 'tsc'), '--noCheck', '--outDir', aside], failure)
  rmSync(inProject('dist/server'), { recursive: true, force: true })
  renameSync(inProject(aside, 'server'), inProject('dist/server'))
  chmodSync(binIn(ROOT, 'velour'), 0o755)
}

/**
 * @param {string} failure
 * @returns {Promise<void>}
 */
function buildClient(failure) {
  const command = [...tool('vite'), 'build', '--emptyOutDir', '--logLevel', 'warn']
  return runQuietly(command, failure, { NODE_ENV: 'production' })
}

/**
 * Shows a tool's output only if it fails.
 * @param {string[]} command
 * @param {string} failure
 * @param {Record<string, string>} [env]
 * @returns {Promise<void>}
 */
async function runQuietly(command, failure, env) {
  const file = inProject(STATE_FOLDER, 'step.log')
  const log = openSync(file, 'w')
  try {
    await mustRun(command, failure, { env, stdio: ['ignore', log, log] })
  } catch (error) {
    say(readFileSync(file, 'utf8').trimEnd())
    throw error
  } finally {
    closeSync(log)
  }
}
