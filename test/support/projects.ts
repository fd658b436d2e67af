// Sorts the test files between the two databases by what they import.
import fs from 'node:fs'
import path from 'node:path'

const EITHER_DATABASE = 'test/support/database.ts'
const POSTGRESQL = 'test/support/postgresql.ts'
const BROWSER = 'test/support/browser.ts'

/** Their time goes to ffmpeg or TLS, and not to queries. */
const NOT_WORTH_REPEATING = [
  'test/cli/backups.test.ts',
  'test/faults/ffmpeg.test.ts',
  'test/faults/full-disk.test.ts',
  'test/faults/placing.test.ts',
  'test/faults/signals.test.ts',
  'test/federation/https.test.ts',
  'test/federation/playback.test.ts',
  'test/http/streams.test.ts',
  'test/http/subtitles.test.ts',
  'test/http/tls.test.ts',
  'test/live/channels.test.ts',
  'test/playback/bounds.test.ts',
  'test/playback/burn-in.test.ts',
  'test/playback/previews.test.ts',
  'test/playback/sound/playing.test.ts',
  'test/tunnel/tunnel.test.ts',
]

/** With TEST_SHORT, only these are repeated. They try the most kinds of query for their time. */
const CORE = [
  /^test\/(db|jobs|formats)\//,
  /^test\/backups\/(dump|upgrade)\./,
  /^test\/accounts\/visibility\./,
  /^test\/library\/(browse|home|playlists|search)\./,
]

function isRepeated(file: string) {
  if (process.env.TEST_SHORT) return CORE.some((pattern) => pattern.test(file))
  return !NOT_WORTH_REPEATING.includes(file)
}

/** A file and every helper that it imports, however indirectly. */
function helpersOf(file: string, found = new Set<string>()) {
  const isHelper = file.startsWith('test/') && !found.has(file) && fs.existsSync(file)
  if (!isHelper) return found
  found.add(file)
  if (file === EITHER_DATABASE) return found
  for (const [, imported] of fs.readFileSync(file, 'utf8').matchAll(/(?<!import type .*)from '(\.[^']+\.ts)'/g)) {
    helpersOf(path.posix.join(path.posix.dirname(file), imported!), found)
  }
  return found
}

export function bytesWithHelpers(file: string) {
  const helpers = helpersOf(path.relative('.', file).replaceAll('\\', '/'))
  return [...helpers].reduce((total, helper) => total + fs.statSync(helper).size, 0)
}

export function testFilesByDatabase() {
  const names = fs.readdirSync('test', { recursive: true, encoding: 'utf8' })
  const files = names.filter((name) => name.endsWith('.test.ts')).map((name) => `test/${name.replaceAll('\\', '/')}`)
  const onlyPostgresql = files.filter((file) => helpersOf(file).has(POSTGRESQL))
  const both = files.filter((file) => {
    const helpers = helpersOf(file)
    return helpers.has(EITHER_DATABASE) && !helpers.has(BROWSER) && isRepeated(file)
  })
  return { onlyPostgresql, both }
}
