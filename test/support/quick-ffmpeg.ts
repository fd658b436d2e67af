// Vitest's global set-up. A distribution's ffmpeg has some 200 libraries, and for a tiny clip most of its time goes to
// searching them, in order, for symbols. This puts the same programs on the PATH, with the fruitful libraries first.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { findProgram } from '../../scripts/set-up/commands.js'

const LIBRARIES_FIRST = 30

/** None for a static build, or where the loader is not glibc's. */
function mostUsedLibraries(program: string) {
  const env = { ...process.env, LD_DEBUG: 'bindings' }
  const { stderr } = spawnSync(program, ['-version'], { env, encoding: 'utf8', maxBuffer: 2 ** 27 })
  const uses = new Map<string, number>()
  for (const [library] of stderr.matchAll(/(?<= to )\/[\w/.+-]+\.so[\d.]*(?= )/g)) {
    uses.set(library, (uses.get(library) ?? 0) + 1)
  }
  return [...uses.keys()].sort((a, b) => uses.get(b)! - uses.get(a)!).slice(0, LIBRARIES_FIRST)
}

export default function setUp() {
  if (process.platform !== 'linux') return
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'velour-programs-'))
  for (const name of ['ffmpeg', 'ffprobe']) {
    const program = findProgram(name)
    // A script is somebody's own wrapper, or this one, when a second project has come first.
    if (!program || fs.readFileSync(program).toString('latin1', 0, 2) === '#!') continue
    const libraries = mostUsedLibraries(program).join(':')
    const script = `#!/bin/sh\nLD_PRELOAD='${libraries}' exec '${program}' "$@"\n`
    if (libraries) fs.writeFileSync(path.join(folder, name), script, { mode: 0o755 })
  }
  process.env.PATH = folder + path.delimiter + process.env.PATH
}
