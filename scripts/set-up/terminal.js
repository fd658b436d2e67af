/** A failure whose one-line message says it all. */
export class SetUpError extends Error {}

/**
 * Set-up speaks only on standard error, since standard output may be piped JSON.
 * @param {string} line
 * @returns {void}
 */
export function say(line) {
  process.stderr.write(`${line}\n`)
}

/**
 * @param {string} question
 * @returns {Promise<boolean>}
 */
export async function confirm(question) {
  const { createInterface } = await import('node:readline')
  const terminal = createInterface({ input: process.stdin, output: process.stderr })
  return new Promise((resolve) => {
    terminal.once('close', () => resolve(false))
    terminal.question(`${question} [Y/n] `, (answer) => {
      resolve(/^(y|yes|)$/i.test(answer.trim()))
      terminal.close()
    })
  })
}
