// @module-tag slow
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import net from 'node:net'
import os from 'node:os'
import path from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'

function folder() {
  const made = mkdtempSync(path.join(os.tmpdir(), 'velour-cli-'))
  onTestFinished(() => rmSync(made, { recursive: true, force: true }))
  return made
}

function velour(args: string[], variables = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('VELOUR_'))
  const defaults = { VELOUR_HOST: '127.0.0.1', VELOUR_PORT: '0', VELOUR_DATA: folder() }
  const env = { ...Object.fromEntries(inherited), ...defaults, ...variables }
  const child = spawn(process.execPath, ['dist/server/cli/main.js', ...args], { env })
  const output = { stdout: '', stderr: '' }
  child.stdout.on('data', (chunk) => (output.stdout += chunk))
  child.stderr.on('data', (chunk) => (output.stderr += chunk))
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }))
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await ended
  })
  async function ready() {
    await expect.poll(() => output.stdout.includes('Data:') || child.exitCode !== null).toBe(true)
    expect(output.stdout, output.stderr).toContain('Velour is ready')
    return /http:\S+/.exec(output.stdout)![0]
  }
  return { child, output, ended, ready }
}

async function expectRefusal(command: ReturnType<typeof velour>, ...parts: (string | RegExp)[]) {
  const { code, stdout, stderr } = await command.ended
  expect(stderr).toMatch(/^velour: [^\n]+\n$/)
  for (const part of parts) expect(stderr).toMatch(part)
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' })
}

test('--version prints only the version, whatever the variables say', async () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'))
  expect(await velour(['--version'], { VELOUR_PORT: 'x' }).ended).toEqual({
    code: 0,
    stdout: `${version}\n`,
    stderr: '',
  })
})

test('--help names the commands and options', async () => {
  expect(await velour(['--help']).ended).toMatchObject({ code: 0, stdout: expect.stringMatching(/--port.*identify/s) })
})

test.each([
  ['SIGINT', []],
  ['SIGTERM', ['serve']],
] as const)('serves, prints a set-up link that works, and stops cleanly on %s', async (signal, command) => {
  const server = velour([...command, folder(), '--log-level', 'warn'])
  const origin = await server.ready()
  const code = /\/set-up#(\w+)/.exec(server.output.stdout)?.[1]
  const input = `{ code: "${code}", email: "me@example.com", password: "long enough" }`
  const response = await fetch(`${origin}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: `mutation { setUp(input: ${input}) { user { role } } }` }),
  })
  expect(await response.json()).toEqual({ data: { setUp: { user: { role: 'ADMIN' } } } })
  server.child.kill(signal)
  expect(await server.ended).toMatchObject({ code: 0, stderr: '' })
})

describe('bad input gets one line and a non-zero exit', () => {
  test('a wrong option', async () => {
    await expectRefusal(velour(['--prot', '80']), '--prot', 'Did you mean --port?')
    await expectRefusal(velour(['identify', '--nope']), '--nope', 'velour identify --help')
  })

  test('a wrong variable', () => expectRefusal(velour([], { VELOUR_PORT: 'eighty' }), 'VELOUR_PORT', 'Give a number'))

  test('a missing folder', async () => {
    const missing = path.join(folder(), 'Vidoes')
    await expectRefusal(velour([missing]), missing)
  })

  test('a port in use', async () => {
    const holder = net.createServer().listen(0, '127.0.0.1')
    onTestFinished(() => void holder.close())
    await once(holder, 'listening')
    const port = String((holder.address() as net.AddressInfo).port)
    await expectRefusal(velour([folder(), '--port', port]), port, '--port')
  })

  test('an unwritable data folder', async () => {
    // Below a file, since permissions do not stop root.
    const file = path.join(folder(), 'file')
    writeFileSync(file, '')
    await expectRefusal(velour(['--data', path.join(file, 'data')]), file, '--data')
  })

  test('a second server on the same data folder, which leaves the first alone', { tags: 'slow' }, async () => {
    const data = folder()
    const origin = await velour(['--data', data]).ready()
    await expectRefusal(velour(['--data', data]), data, '--data')
    expect((await fetch(`${origin}/up`)).status).toBe(200)
  })
})
