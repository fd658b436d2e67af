import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'

// Stands in for npm, which would need a registry: it logs its command and can be held halfway.
const NPM = `
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
fs.appendFileSync('npm.log', process.argv[2] + '\\n')
fs.mkdirSync('node_modules', { recursive: true })
if (fs.existsSync('has-prepare')) execFileSync(process.execPath, ['scripts/run.js', 'prepare'])
console.log('added packages')
while (fs.existsSync('hold')) await sleep(10)
const rebuilds = process.argv[2] === 'rebuild'
while (rebuilds && fs.existsSync('hold-sqlite')) await sleep(10)
for (const name of fs.existsSync('hold-sqlite') ? ['@typescript'] : ['@typescript', 'better-sqlite3']) {
  const link = 'node_modules/' + name
  if (!fs.existsSync(link)) fs.symlinkSync(${JSON.stringify(process.cwd())} + '/' + link, link)
}`

/** A tiny project with the real scripts and the real compiler. */
function project() {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'velour-scripts-'))
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }))
  const at = (file: string) => path.join(root, file)
  function put(file: string, content = '') {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true })
    fs.writeFileSync(at(file), content)
  }
  fs.cpSync('scripts', at('scripts'), { recursive: true })
  put('package.json', JSON.stringify({ type: 'module', bin: { velour: 'dist/server/cli/main.js' } }))
  put('tsconfig.json', JSON.stringify({ compilerOptions: { rootDir: '.', lib: ['es5'] }, include: ['server'] }))
  put('server/cli/main.ts', 'export const answer: number = 1')
  put('npm-cli.js', NPM)

  const variables: Record<string, string> = {}
  function run(...args: string[]) {
    const env = { ...process.env, ...variables, npm_execpath: at('npm-cli.js') }
    const child = spawn(process.execPath, [at('scripts/run.js'), ...args], { env })
    onTestFinished(() => void child.kill())
    const output = { stdout: '', stderr: '' }
    child.stdout.on('data', (chunk) => (output.stdout += chunk))
    child.stderr.on('data', (chunk) => (output.stderr += chunk))
    return { child, output, ended: once(child, 'close').then(([code]) => ({ code, ...output })) }
  }
  const npmCalls = () => fs.readFileSync(at('npm.log'), 'utf8').trim().split('\n')
  return { at, put, run, npmCalls, variables }
}

const SILENT = { code: 0, stdout: '', stderr: '' }

test('builds only what is stale, on standard error, and leaves no old file', async () => {
  const { at, put, run, npmCalls } = project()
  put('server/old.ts', 'export {}')
  expect(await run('build', 'server').ended).toMatchObject({ code: 0, stdout: '' })
  expect(fs.existsSync(at('dist/server/old.js'))).toBe(true)

  put('client/main.ts', 'export {}')
  expect(await run('build', 'server').ended).toEqual(SILENT)

  fs.rmSync(at('server/old.ts'))
  expect(await run('build', 'server').ended).toEqual({ ...SILENT, stderr: 'Building the server…\n' })
  expect(fs.readdirSync(at('dist/server'))).toEqual(['cli'])
  expect(fs.statSync(at('dist/server/cli/main.js')).mode & 0o111).toBe(0o111)

  put('package-lock.json', '{}')
  await run('install').ended
  expect(npmCalls()).toEqual(['ci', 'install'])
})

test('builds while SQLite is compiled, and ends only when that is done', async () => {
  const { at, put, run, npmCalls } = project()
  put('hold-sqlite')
  const { child, ended } = run('build', 'server')
  await expect.poll(() => fs.existsSync(at('dist/.set-up/server.stamp')) && npmCalls()).toEqual(['ci', 'rebuild'])
  expect(child.exitCode).toBeNull()

  fs.rmSync(at('hold-sqlite'))
  expect(await ended).toMatchObject({ code: 0, stderr: expect.stringContaining('Installing SQLite') })
  expect(await run('build', 'server').ended).toEqual(SILENT)
})

test('prepare does nothing after an install, and sets up once when npm packs', async () => {
  const { at, put, run, npmCalls, variables } = project()
  put('has-prepare')
  expect(await run('prepare').ended).toEqual(SILENT)
  expect(fs.existsSync(at('dist'))).toBe(false)

  variables.npm_package_resolved = at('')
  // The tiny project has no Prisma, so it gets no further.
  expect((await run('prepare').ended).stderr).toContain('Generating the database client')
  expect(npmCalls()).toEqual(['ci'])
})

test('a failed build says so each time', async () => {
  const { put, run } = project()
  put('server/cli/main.ts', 'export const = ')
  for (const _attempt of [1, 2]) {
    const stderr = expect.stringMatching(/main\.ts.*velour: Building the server failed/s)
    expect(await run('build', 'server').ended).toEqual({ code: 1, stdout: '', stderr })
  }
})

test('a second set-up waits for the first, and repeats nothing', async () => {
  const { at, put, run, npmCalls } = project()
  put('hold')
  const both = [run('install'), run('install')]
  await expect.poll(() => both.map(({ output }) => output.stderr).join()).toContain('Waiting for another set-up')
  fs.rmSync(at('hold'))
  for (const { ended } of both) expect((await ended).code).toBe(0)
  expect(npmCalls()).toEqual(['ci'])
})

test('an interrupted install starts over, past the lock of a dead process', async () => {
  const { at, put, run, npmCalls } = project()
  put('hold')
  const first = run('install')
  await expect.poll(() => first.output.stderr).toContain('added packages')
  first.child.kill('SIGTERM')
  expect(await first.ended).toMatchObject({ code: 1, stderr: expect.stringContaining('interrupted') })

  fs.rmSync(at('hold'))
  put(`dist/.set-up/lock/${first.child.pid}-left-behind`)
  expect((await run('install').ended).code).toBe(0)
  expect(npmCalls()).toEqual(['ci', 'ci'])
  expect(fs.readdirSync(at('dist/.set-up/lock'))).toEqual([])
})

test('set-up stops when the shell that npm started it in is killed', async () => {
  const { at, put } = project()
  put('hold')
  const env = { ...process.env, npm_execpath: at('npm-cli.js'), npm_package_name: 'velour' }
  const shell = spawn('sh', ['-c', '"$0" "$1" install; true', process.execPath, at('scripts/run.js')], { env })
  let stderr = ''
  shell.stderr.on('data', (chunk) => (stderr += chunk))
  await expect.poll(() => stderr).toContain('added packages')
  shell.kill('SIGTERM')
  await once(shell, 'close')
  expect(stderr).toContain('interrupted')
})
