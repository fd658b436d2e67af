// The entrance of the npm scripts: `node scripts/run.js TASK [ARGUMENT…]`. It runs before anything is installed, and
// keeps to old syntax so that an old Node gets as far as being told that it is too old.
import { nodeProblem } from './set-up/node-version.js'
import { stopWithNpm } from './set-up/npm-parent.js'
import { SetUpError } from './set-up/terminal.js'

/** @returns {Promise<void>} */
async function main() {
  const problem = nodeProblem(process.versions.node)
  if (problem) throw new SetUpError(problem)
  stopWithNpm()
  const [name, ...args] = process.argv.slice(2)
  /** @type {unknown} */
  const task = await import(`./tasks/${name}.js`)
  await /** @type {{ run(args: string[]): Promise<void> }} */ (task).run(args)
}

main().catch((error) => {
  console.error(error instanceof SetUpError ? `velour: ${error.message}` : error)
  process.exitCode = 1
})
