import { createInterface } from 'node:readline'
import { Writable } from 'node:stream'
import { VelourError } from '../errors.ts'

const INTERRUPTED = 130

/** Asks twice at a terminal, showing nothing that is typed. Otherwise it takes the first line of standard input. */
export async function readPassword(): Promise<string> {
  const terminal = process.stdin.isTTY === true
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() })
  const reader = createInterface({ input: process.stdin, output: nowhere, terminal, historySize: 0 })
  reader.once('SIGINT', () => process.exit(INTERRUPTED))
  const lines = reader[Symbol.asyncIterator]()

  async function ask(prompt: string): Promise<string> {
    if (terminal) process.stderr.write(prompt)
    const line = await lines.next()
    if (terminal) process.stderr.write('\n')
    if (line.done) throw new VelourError('BAD_INPUT', 'No password was given. Type it, or pipe it to standard input.')
    return line.value.replace(/^\uFEFF/, '')
  }

  try {
    const password = await ask('Password: ')
    if (terminal && password !== (await ask('The same again: '))) {
      throw new VelourError('BAD_INPUT', 'The two passwords differ, so nothing was changed.')
    }
    return password
  } finally {
    reader.close()
  }
}
