import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { FolderWatches } from '../../server/library/watch/folder-watches.ts'
import { watchTree } from '../../server/library/watch/tree-watch.ts'
import { nameFromBytes } from '../../server/sources/raw-names.ts'
import { move, put, tempFolder } from '../support/files.ts'

/** The folders are given times in their order, so the last is the one that changed last. */
function tree(...folders: string[]) {
  const root = fs.realpathSync(tempFolder())
  for (const folder of folders) fs.mkdirSync(path.join(root, folder), { recursive: true })
  folders.forEach((folder, place) => fs.utimesSync(path.join(root, folder), 1000, 1000 + place))
  const changes: string[] = []
  const problems: string[] = []
  const options = {
    root,
    ignored: path.join(root, 'data'),
    onChange: (changed: string) => void changes.push(changed),
    onProblem: (problem: string) => void problems.push(problem),
  }
  let probes = 0

  /** Which of these folders report a new file. Events come in order, so one at the root marks the end. */
  async function heardIn(...candidates: string[]) {
    const name = `${++probes}.mkv`
    for (const folder of [...candidates, '']) put(path.join(root, folder, name), '')
    await expect.poll(() => changes, { interval: 10 }).toContain(name)
    return candidates.filter((folder) => changes.includes(`${folder}/${name}`))
  }

  function watch(limit = 100) {
    const watches = new FolderWatches(options, limit)
    onTestFinished(() => watches.close())
    return watches
  }
  return { root, options, changes, problems, heardIn, watch }
}

it('hears of a change anywhere through one watch of the whole tree', async () => {
  const { options, heardIn } = tree('a/b', 'data')
  const watching = await watchTree(options)
  onTestFinished(() => watching.close())
  await expect.poll(() => heardIn('a/b', 'data')).toEqual(['a/b'])
})

describe.runIf(process.platform === 'linux')('a watch for each folder', () => {
  it('leaves out clutter and the data folder', async () => {
    const { watch, heardIn, problems } = tree('a/b/c', 'a/@eaDir', '.Trash-1000', 'data/cache')
    await watch().ready
    expect(await heardIn('a', 'a/b/c', 'a/@eaDir', '.Trash-1000', 'data', 'data/cache')).toEqual(['a', 'a/b/c'])
    expect(problems).toEqual([])
  })

  it('follows folders that are made, moved, or removed and made again', async () => {
    const { root, watch, heardIn, changes } = tree('old/season', 'again/inner')
    await watch().ready
    fs.mkdirSync(path.join(root, 'new/deep/er'), { recursive: true })
    move(path.join(root, 'old'), path.join(root, 'new/moved'))
    fs.rmSync(path.join(root, 'again'), { recursive: true })
    fs.mkdirSync(path.join(root, 'again/inner'), { recursive: true })
    const folders = ['new/deep/er', 'new/moved/season', 'again/inner']
    await expect.poll(() => heardIn(...folders)).toEqual(folders)
    expect(changes).toEqual(expect.arrayContaining(['old', 'new', 'again']))
    expect(changes.filter((changed) => changed.startsWith('old/season'))).toEqual([])
  })

  it('spells a name that is not UTF-8 as a scan does', async () => {
    const { root, watch, changes } = tree()
    const folder = Buffer.from('Crème', 'latin1')
    const below = (name: string) => Buffer.concat([Buffer.from(`${root}/`), folder, Buffer.from(name)])
    fs.mkdirSync(below(''))
    await watch().ready
    fs.writeFileSync(below('/a.mkv'), '')
    await expect.poll(() => changes).toContain(`${nameFromBytes(folder)}/a.mkv`)
  })

  it('reports a folder that changed before its turn to be watched', async () => {
    const { root, watch, changes } = tree('early', 'untouched')
    const before = Date.now()
    const { ready } = watch()
    // The kernel's clock for files is coarse.
    while (fs.statSync(path.join(root, 'early')).mtimeMs < before + 50) put(path.join(root, `early/${Date.now()}`), '')
    await ready
    expect(changes).toEqual(['early'])
  })

  it('past its limit, keeps to the top, what changed last and what is new, and says so once', async () => {
    const { root, watch, heardIn, problems } = tree('a/oldest', 'b/older', 'a/recent', 'b/latest', 'a', 'b')
    await watch(5).ready
    const all = ['a', 'b', 'a/oldest', 'b/older', 'a/recent', 'b/latest']
    expect(await heardIn(...all)).toEqual(['a', 'b', 'a/recent', 'b/latest'])

    fs.mkdirSync(path.join(root, 'new'))
    await expect.poll(() => heardIn(...all, 'new')).toEqual(['a', 'b', 'b/latest', 'new'])
    expect(problems).toEqual(['It has more folders than the 5 that --watch-limit allows.'])
  })

  it("keeps what it has when the system's watches run out", async () => {
    const { watch, heardIn, problems } = tree('a/b/c/d')
    const realWatch = fs.watch
    // The real limit is shared with every other program of this user.
    vi.spyOn(fs, 'watch').mockImplementation((folder, ...rest: any[]) => {
      if (String(folder).endsWith('/c')) throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' })
      return realWatch(folder, ...rest)
    })
    await watch().ready
    expect(await heardIn('a', 'a/b', 'a/b/c', 'a/b/c/d')).toEqual(['a', 'a/b'])
    expect(problems).toEqual([expect.stringContaining('fs.inotify')])
  })

  it('starts afresh after more events than the system can queue', async () => {
    const { root, watch, heardIn, changes } = tree('old')
    for (const name of ['0.log', '1.log']) put(path.join(root, name), '')
    await watch().ready
    // The system merges an event with the one before it, if they are alike.
    for (let n = 0; n < 17_000; n++) fs.utimesSync(path.join(root, `${n % 2}.log`), n, n)
    move(path.join(root, 'old'), path.join(root, 'new'))
    await expect.poll(() => changes.includes('')).toBe(true)
    await expect.poll(() => heardIn('new')).toEqual(['new'])
  })

  it('ignores writes to a file that no scan reads, such as a log of scans', async () => {
    const { root, watch, heardIn, changes } = tree('locked')
    for (const name of ['velour.log', 'film.mkv']) put(path.join(root, name), '')
    await watch().ready
    for (const name of ['velour.log', 'film.mkv']) fs.appendFileSync(path.join(root, name), 'more')
    fs.chmodSync(path.join(root, 'locked'), 0o700)
    await heardIn()
    expect(changes).toEqual(expect.arrayContaining(['film.mkv', 'locked']))
    expect(changes).not.toContain('velour.log')
  })

  it('leaves no watch open below a folder that was replaced while they were being added', async () => {
    const { watch } = tree('a/b/c')
    const open = new Set<string>()
    const listeners: any[] = []
    vi.spyOn(fs, 'lstat').mockImplementation(() => {})
    vi.spyOn(fs, 'watch').mockImplementation((folder, ...rest: any[]): any => {
      open.add(String(folder))
      listeners.push(rest[1])
      if (String(folder).endsWith('/a/b')) queueMicrotask(() => listeners[0]('rename', Buffer.from('a')))
      return { on() {}, close: () => open.delete(String(folder)) }
    })
    const watches = watch()
    await watches.ready
    watches.close()
    expect([...open]).toEqual([])
  })

  it('hears nothing once it is closed', async () => {
    const closed = tree('a')
    const watches = closed.watch()
    await watches.ready
    watches.close()
    const open = tree()
    await open.watch().ready
    put(path.join(closed.root, 'a/late.mkv'), '')
    await open.heardIn()
    expect(closed.changes).toEqual([])
  })
})
